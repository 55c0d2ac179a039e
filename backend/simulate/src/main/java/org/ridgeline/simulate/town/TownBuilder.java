package org.ridgeline.simulate.town;

import static org.ridgeline.model.geometry.Rings.FACTORY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.terrain.GridTerrain;

/** The town while its districts are laid out, in metres from the market square. It knows which ground is taken. */
final class TownBuilder {
    private static final String SYSTEM = "EPSG:25832";
    static final double ORIGIN_X = 560_000;
    static final double ORIGIN_Y = 5_380_000;
    private static final AffineTransformation TO_WORLD = AffineTransformation.translationInstance(ORIGIN_X, ORIGIN_Y);
    private static final double EDGE_MARGIN = 8;

    /** A street's name, and the years between which its houses were built. */
    record Street(String name, int firstYear, int lastYear) {}

    final StreetPlan map = new StreetPlan();

    private final Random random;
    private final GridTerrain terrain;
    private final Polygon river;
    private final Quadtree taken = new Quadtree();
    private final Map<String, Integer> houseNumbers = new HashMap<>();
    private final List<Building> buildings = new ArrayList<>();
    private final List<Footprint> footprints = new ArrayList<>();

    TownBuilder(long seed) {
        random = new Random(seed);
        Landscape landscape = new Landscape(random.nextDouble() * 2 * Math.PI);
        terrain = landscape.terrain(ORIGIN_X, ORIGIN_Y);
        river = landscape.river();
        take(river);
    }

    double between(double least, double most) {
        return least + random.nextDouble() * (most - least);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double groundAt(Vector2D place) {
        return terrain.heightAt(ORIGIN_X + place.getX(), ORIGIN_Y + place.getY());
    }

    /** The level of a ground floor: that of the lot's highest corner. */
    double floorOf(Lot lot) {
        return lot.corners().stream().mapToDouble(this::groundAt).max().orElseThrow();
    }

    /** Keeps later buildings and trees off a straight piece of street. */
    void pave(String name, Vector2D from, Vector2D to, double width) {
        map.street(name, from, to, width);
        Lot street = Lot.between(from, to, width);
        reserve(street.part(0, -width / 2, street.width(), width).corners());
    }

    void reserve(List<Vector2D> corners) {
        take(Mass.polygon(corners));
    }

    /** Whether a place, or an area given by its corners, lies in the town and this far from all that is there. */
    boolean isFree(List<Vector2D> corners, double distance) {
        Geometry area =
                corners.size() == 1 ? FACTORY.createPoint(corners.get(0).toCoordinate()) : Mass.polygon(corners);
        Envelope near = area.getEnvelopeInternal();
        near.expandBy(Math.max(distance, EDGE_MARGIN));
        if (!Landscape.AREA.contains(near)) {
            return false;
        }
        for (Object other : taken.query(near)) {
            if (((Geometry) other).isWithinDistance(area, distance)) {
                return false;
            }
        }
        return true;
    }

    /** Builds a design. Where its corners chance to fall within a millimetre, it loses its last masses. */
    void build(Design design, Street street) {
        for (int count = design.masses().size(); count > 0; count--) {
            List<Mass> masses = design.masses().subList(0, count);
            RoofPlan plan = plan(masses);
            Shape solid = validSolid(plan);
            if (solid != null) {
                masses.forEach(mass -> reserve(mass.outline()));
                add(design, street, plan, solid);
                return;
            }
        }
    }

    Town.Tree tree(Vector2D place, double radius, double height) {
        double halfHeight = 0.38 * height;
        double z = groundAt(place) + height - halfHeight;
        return new Town.Tree(ORIGIN_X + place.getX(), ORIGIN_Y + place.getY(), z, radius, halfHeight);
    }

    Town finish(List<Town.Tree> trees) {
        map.area("river", "Mill River", river);
        map.area("meadow", "", Overlay.clip(river.buffer(26, 2), Landscape.AREA));
        map.area(
                "garden",
                "",
                Overlay.difference(
                        FACTORY.toGeometry(Landscape.AREA).buffer(Landscape.AREA.getWidth(), 1),
                        FACTORY.createPoint(new Coordinate()).buffer(OldCentre.RADIUS - 12)));
        AffineTransformation toTown = AffineTransformation.translationInstance(-ORIGIN_X, -ORIGIN_Y);
        map.joinEnds(toTown.transform(FACTORY.buildGeometry(
                footprints.stream().map(Footprint::outline).toList())));
        return new Town(
                CoordinateSystem.parse(SYSTEM),
                terrain,
                List.copyOf(buildings),
                List.copyOf(footprints),
                trees.stream()
                        .filter(tree -> !map.isPaved(
                                FACTORY.createPoint(new Coordinate(tree.x() - ORIGIN_X, tree.y() - ORIGIN_Y))))
                        .toList(),
                (Polygon) TO_WORLD.transform(river),
                map.features(ORIGIN_X, ORIGIN_Y));
    }

    private RoofPlan plan(List<Mass> masses) {
        List<RoofPlan.Face> faces = Mass.faces(masses).stream()
                .map(face -> new RoofPlan.Face(
                        (Polygon) TO_WORLD.transform(face.outline()),
                        face.plane().moved(ORIGIN_X, ORIGIN_Y, 0)))
                .toList();
        double ground = masses.stream()
                .flatMap(mass -> mass.outline().stream())
                .mapToDouble(this::groundAt)
                .min()
                .orElseThrow();
        return new RoofPlan(faces, Math.floor(ground * 1000) / 1000);
    }

    private static @Nullable Shape validSolid(RoofPlan plan) {
        try {
            Shape solid = Extruder.extrude(plan);
            return SolidValidator.problem(solid).isEmpty() ? solid : null;
        } catch (InvalidPlanException e) {
            return null;
        }
    }

    private void add(Design design, Street street, RoofPlan plan, Shape solid) {
        String id = String.format(Locale.ROOT, "b%03d", buildings.size() + 1);
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        if (!design.name().isEmpty()) {
            attributes.put("name", design.name());
        }
        attributes.put("address", houseNumbers.merge(street.name(), 1, Integer::sum) + " " + street.name());
        attributes.put("use", design.use());
        attributes.put("year_built", (int) between(street.firstYear(), street.lastYear()));
        Polygon outline =
                Rings.project(solid.surfaces(SurfaceType.GROUND).get(0).rings(), 2);
        footprints.add(new Footprint(id, outline, attributes, null));
        attributes.put("roof_type", design.roofType().label());
        Shape flat = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(outline, plan.ground()))));
        BuildingPart part = new BuildingPart(Map.of(Lod.LOD0, flat, Lod.LOD2_2, solid), plan);
        buildings.add(new Building(id, attributes, List.of(part), null));
    }

    private void take(Polygon area) {
        taken.insert(area.getEnvelopeInternal(), area);
    }
}
