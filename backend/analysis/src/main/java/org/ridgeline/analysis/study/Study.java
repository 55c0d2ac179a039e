package org.ridgeline.analysis.study;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/**
 * One request: the city, a variant of it, the parameters, and the means to answer.
 *
 * @param compared where several variants are compared, all of them, beginning with {@code variant}; else none
 */
public record Study(
        CityScenes city,
        Variant variant,
        Values values,
        StudyInputs inputs,
        Supplier<ZoneId> zone,
        Work work,
        List<Named> compared) {

    /** A variant, as its author calls it. */
    public record Named(String name, Variant variant) {}

    /** In metres: how far the land around the outermost buildings, and around a variant, is taken as known. */
    private static final double BEYOND_BUILDINGS = 30;

    private static final double BEYOND_VARIANT = 50;
    private static final String USUAL_RULE = "en-17037";

    public Study(
            CityScenes city, Variant variant, Values values, StudyInputs inputs, Supplier<ZoneId> zone, Work work) {
        this(city, variant, values, inputs, zone, work, List.of());
    }

    /** In metres: a place further than this from all data is taken for a mistake. */
    private static final double FARTHEST = 50_000;

    /** In metres. */
    private static final double LONGEST_SHADOW = 1000;

    /** Whether the variant counts at all. */
    public boolean showsVariant() {
        return !variant.changesNothing()
                && !(values.has("compare") && values.text("compare").equals("today"));
    }

    public boolean showsDifference() {
        boolean wanted = values.has("compare") && values.text("compare").equals("difference");
        if (wanted && variant.changesNothing()) {
            throw values.problem(
                    "compare",
                    Message.of("analysis.differenceNeedsVariant"),
                    Message.of("analysis.addDemolishBuilding"));
        }
        return wanted;
    }

    /** Completes a sentence with the state that it is about. */
    public Message state() {
        return showsVariant() ? Message.of("analysis.variant") : Message.of("analysis.today2");
    }

    /** Around all that the variant adds and takes away. */
    public Bounds changes() {
        return variant.changes(city);
    }

    /** The parameter "area"; else the surroundings of what the variant changes, as far as there is data; else all. */
    public Geometry area() {
        if (values.has("area")) {
            values.points("area").forEach(corner -> requireNear("area", corner));
            return values.area("area");
        }
        Bounds changes = changes();
        return changes.isEmpty() ? Plans.box(city.bounds().envelope(), 0) : withinData(surroundings(changes));
    }

    /** The part of an area whose buildings and terrain are known, or all of it if it has none. */
    public Geometry withinData(Geometry area) {
        Envelope known = Plans.box(city.bounds().envelope(), BEYOND_BUILDINGS).getEnvelopeInternal();
        Envelope site = changes().envelope();
        known.expandToInclude(Plans.box(site, BEYOND_VARIANT).getEnvelopeInternal());
        if (!city.ground().isAssumed()) {
            known = known.intersection(city.ground().bounds().envelope());
            known.expandToInclude(site);
        }
        Geometry part = OverlayNGRobust.overlay(area, Plans.box(known, 0), OverlayNG.INTERSECTION);
        return part.getArea() > 0 ? part : area;
    }

    /** Around the variant's site and its shadows from a sky's directions, up to so many times its height and within the data. */
    public Geometry shadowed(Sky sky, double heights) {
        Bounds site = changes();
        double height = site.maxZ() - site.minZ();
        double longest = Math.min(LONGEST_SHADOW, heights * height);
        // Beyond a slope, a shadow falls further.
        double drop = site.maxZ()
                - Math.min(
                        site.minZ(),
                        city.ground()
                                .lowestIn(Plans.box(site.envelope(), longest).getEnvelopeInternal()));
        List<double[]> corners = new ArrayList<>(Plans.corners(site.envelope(), 0, 0));
        double[] d = sky.directions();
        for (int at = 0; at < d.length; at += 3) {
            double length = Math.min(longest / Math.hypot(d[at], d[at + 1]), drop / Math.max(1e-6, d[at + 2]));
            corners.addAll(Plans.corners(site.envelope(), -length * d[at], -length * d[at + 1]));
        }
        return withinData(Plans.hull(corners).buffer(3, 1));
    }

    /** A new means to name buildings. */
    public BuildingNames names() {
        return new BuildingNames(city.model().addresses(), city.model().cover().ways());
    }

    /** As far as a body's shadow reaches under a sun of 10°, from 50 to 400 m. */
    public static Geometry surroundings(Bounds body) {
        return Plans.box(body.envelope(), Math.max(50, Math.min(400, 5.7 * (body.maxZ() - body.minZ()))));
    }

    /** The rule that the parameter "rule" names; else the first of the city's own that judges buildings; else EN 17037. */
    public Rule rule() {
        List<Rule> rules = inputs.rules();
        String id = values.has("rule")
                ? values.text("rule")
                : rules.stream()
                        .filter(rule -> rule.own() && rule.measure() != Rule.Measure.OPEN_SPACE)
                        .map(Rule::id)
                        .findFirst()
                        .orElse(USUAL_RULE);
        return rules.stream()
                .filter(known -> known.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> values.problem(
                        "rule",
                        Message.of("analysis.noRule", id),
                        Message.of("analysis.use", rules.stream().map(Rule::id).collect(Collectors.joining(", ")))));
    }

    /** The same request for one thread, which reports nothing. */
    public Study quietly() {
        return new Study(city, variant, values, inputs, zone, Work.QUIET);
    }

    /** The same request, whose finished blocks are kept. */
    public Study keeping(Shelf shelf) {
        return new Study(
                city, variant, values, inputs, zone, new Work(work.threads(), work.progress(), shelf), compared);
    }

    /** The same request about another variant. */
    public Study with(Variant other) {
        return new Study(city, other, values, inputs, zone, work);
    }

    /** The building that the parameter "building" names, or else the proposed ones; at least one. */
    public List<BuildingLayer.Entry> subjects() {
        Stream<BuildingLayer.Entry> proposed = variant.added().stream().map(BuildingLayer.Entry::of);
        Stream<BuildingLayer.Entry> standing =
                city.index().stream().filter(entry -> !variant.demolished().contains(entry.id()));
        boolean named = values.has("building");
        List<BuildingLayer.Entry> found = (named
                        ? Stream.concat(proposed, standing)
                                .filter(entry -> entry.id().equals(values.text("building")))
                        : proposed)
                .toList();
        if (found.isEmpty()) {
            throw values.problem(
                    "building",
                    named
                            ? Message.of("analysis.noBuilding", values.text("building"))
                            : Message.of("analysis.nothingProposed"),
                    Message.of("analysis.addBuildingVariant"));
        }
        return found;
    }

    /** A point parameter, with or without a z. */
    public double[] point(String name) {
        requireNear(name, values.point(name));
        return values.point(name);
    }

    /** A place for each feature of a vector file that a parameter names. Throws at one that is far from the city. */
    public List<Coordinate> places(String name) {
        List<Coordinate> places = inputs.features(name).stream()
                .map(feature -> feature.asPoints().getCoordinate())
                .toList();
        places.forEach(place -> requireNear(name, new double[] {place.x, place.y}));
        return places;
    }

    public void requireNear(String name, double[] place) {
        Envelope data = city.bounds().envelope();
        if (data.distance(new Envelope(new Coordinate(place[0], place[1]))) > FARTHEST) {
            throw values.problem(
                    name,
                    Message.of("analysis.liesMoreThan", Quantities.plain(place[0]), Quantities.plain(place[1])),
                    Message.of(
                            "analysis.giveXY",
                            city.system().code(),
                            Math.round(data.centre().x),
                            Math.round(data.centre().y)));
        }
    }

    /** A place as it is if it has a z, and else {@code height} above the ground or the roof. */
    public static double[] standing(Scene scene, double[] place, double height) {
        return place.length == 3
                ? place
                : new double[] {
                    place[0], place[1], scene.surfaceAt(place[0], place[1], new Ray()) + Math.max(height, Sampler.LIFT)
                };
    }

    public Observer observer(Geometry area) {
        Coordinate centre = area.getEnvelopeInternal().centre();
        return Observer.at(city.system(), centre.x, centre.y);
    }

    /** The scenes for an area, with all that rises more than {@code altitude} degrees above it. */
    public StudyScenes scenes(Geometry area, double altitude) {
        return new StudyScenes(this, area, city.reach(area, altitude, null), trees(), 0);
    }

    /** The scenes for an area, with all that can stand between it and one of a sky's directions. */
    public StudyScenes scenes(Geometry area, Sky sky) {
        return new StudyScenes(this, area, city.reach(area, 0, sky), trees(), 0);
    }

    private Rule.Trees trees() {
        String name = Parameter.VEGETATION.name();
        return switch (values.has(name) ? values.text(name) : "ignore") {
            case "seasonal" -> Rule.Trees.SEASONAL;
            case "rule" -> rule().trees();
            default -> Rule.Trees.IGNORE;
        };
    }

    /** In square metres, from the boxes around the buildings that touch an area: their walls, or with roofs. */
    public double skinArea(Geometry area, boolean roofs, boolean walls) {
        PreparedGeometry inside = PreparedGeometryFactory.prepare(area);
        return Stream.concat(
                        city.index().stream().map(BuildingLayer.Entry::bounds),
                        variant.added().stream().map(Building::bounds))
                .filter(box -> box.envelope().intersects(area.getEnvelopeInternal())
                        && inside.intersects(Plans.box(box.envelope(), 0)))
                .mapToDouble(box -> (roofs ? box.envelope().getArea() * 0.7 : 0)
                        + (walls
                                ? (box.envelope().getWidth() + box.envelope().getHeight()) * (box.maxZ() - box.minZ())
                                : 0))
                .sum();
    }
}
