package org.ridgeline.pipeline.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.Detail;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.reconstruct.Remodelling;
import org.ridgeline.reconstruct.Site;
import org.ridgeline.reconstruct.edit.CellEdits;
import org.ridgeline.reconstruct.edit.FootprintChange;
import org.ridgeline.reconstruct.edit.RoofFitter;
import org.ridgeline.reconstruct.edit.RoofForm;
import org.ridgeline.reconstruct.edit.RoofHeights;
import org.ridgeline.reconstruct.edit.Selection;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.survey.terrain.GroundSource;

/** A building that is being edited, with the points that it was made from. Each edit gives another building. */
public final class EditableBuilding {
    /** In metres: how far beyond the building an edit may reach. */
    private static final double REACH = 200;

    private static final int MOST_CORNERS = 2000;
    private static final int MOST_CELLS = 2000;

    private final Building building;
    private final PointCloud points;
    private final List<Optional<RoofPlan>> plans;

    public EditableBuilding(Building building, PointCloud points) {
        this.building = building;
        this.points = points;
        plans = building.parts().stream().map(ImportedPlans::of).toList();
    }

    public Building building() {
        return building;
    }

    /** All of them, also those that a corrected footprint has left outside. */
    public PointCloud points() {
        return points;
    }

    /** For each part its cells, or nothing if it is no roof over upright walls. */
    public List<Optional<RoofPlan>> plans() {
        return plans;
    }

    /**
     * Applies any edit but an undo.
     *
     * @throws InputException if it is malformed, changes nothing, or would not give a valid solid
     */
    public Building edited(Edit edit, Terrain terrain) {
        try {
            Map<Integer, RoofPlan> changed = new TreeMap<>(
                    switch (edit.kind()) {
                        case RECONSTRUCT -> reconstructed(edit);
                        case SPLIT -> split(edit);
                        case MERGE -> each(edit, CellEdits::merge);
                        case FORM ->
                            each(
                                    edit,
                                    chosen -> RoofFitter.roof(
                                            chosen,
                                            Edit.choice("form", edit.form(), RoofForm.values()),
                                            edit.direction() == null
                                                    ? null
                                                    : Edit.number("direction", edit.direction())));
                        case HEIGHT ->
                            each(
                                    edit,
                                    chosen -> RoofHeights.move(
                                            chosen,
                                            Edit.choice("handle", edit.handle(), RoofHeights.Handle.values()),
                                            Edit.number("elevation", edit.elevation()),
                                            Boolean.TRUE.equals(edit.snap())));
                        case FOOTPRINT -> refooted(edit, terrain);
                        case UNDO -> throw new IllegalArgumentException("Only the building's history can undo");
                    });
            List<BuildingPart> parts = new ArrayList<>(building.parts());
            changed.forEach((index, plan) -> {
                if (plan.faces().size() > MOST_CELLS) {
                    throw new InputException(
                            Message.of("edit.thisEdit"),
                            Message.of("edit.givesMoreThan", MOST_CELLS),
                            Message.of("edit.mergeSomeFirst"));
                }
                BuildingPart old = parts.get(index);
                parts.set(index, new BuildingPart(Remodelling.part(plan).shapes(), plan, old.id(), old.attributes()));
            });
            return with(parts, building.members());
        } catch (InvalidPlanException | TopologyException invalid) {
            throw new InputException(
                    Message.of("edit.thisEdit"), Message.of("edit.wouldNotGive"), Message.of("edit.nothingChangedTry"));
        }
    }

    /** With other parts, and judged anew. */
    Building with(List<BuildingPart> parts, List<Member> members) {
        return new Building(
                building.id(), building.attributes(), parts, Remodelling.assess(parts, over(parts)), members);
    }

    /** The points that count: those over the parts, unless one has no footprint to go by. */
    public PointCloud over(List<BuildingPart> parts) {
        if (parts.stream().anyMatch(part -> !part.shapes().containsKey(Lod.LOD0))) {
            return points;
        }
        List<IndexedPointInAreaLocator> areas = parts.stream()
                .flatMap(part -> part.shapeUpTo(0).surfaces().stream())
                // Points and corners are both rounded to millimetres.
                .map(floor -> new IndexedPointInAreaLocator(
                        Rings.project(floor.rings(), 2).buffer(0.002, 1)))
                .toList();
        PointCloud inside = new PointCloud(points.size());
        for (int i = 0; i < points.size(); i++) {
            Coordinate place = new Coordinate(points.x(i), points.y(i));
            if (areas.stream().anyMatch(area -> area.locate(place) != Location.EXTERIOR)) {
                inside.add(points, i);
            }
        }
        return inside;
    }

    /** The footprint of a plan, on the millimetre grid. */
    public static Polygon footprint(RoofPlan plan) {
        return Rings.project(Extruder.extrude(plan).surfaces().get(0).rings(), 2);
    }

    private Map<Integer, RoofPlan> each(Edit edit, Function<Selection, RoofPlan> change) {
        List<Integer> cells = edit.cells();
        int count = plans.stream()
                .flatMap(Optional::stream)
                .mapToInt(plan -> plan.faces().size())
                .sum();
        if (count == 0) {
            throw withoutCells();
        }
        if (cells == null
                || cells.isEmpty()
                || cells.stream().anyMatch(cell -> cell == null || cell < 0 || cell >= count)) {
            throw new InputException(
                    "cells", Message.of("edit.noneGivenOne"), Message.of("edit.giveNumbersFrom", count - 1));
        }
        Map<Integer, RoofPlan> changed = new TreeMap<>();
        int first = 0;
        for (int part = 0; part < plans.size(); part++) {
            int start = first;
            int size = plans.get(part).map(plan -> plan.faces().size()).orElse(0);
            Set<Integer> own = cells.stream()
                    .map(cell -> cell - start)
                    .filter(cell -> cell >= 0 && cell < size)
                    .collect(Collectors.toSet());
            if (!own.isEmpty()) {
                changed.put(part, change.apply(new Selection(plans.get(part).orElseThrow(), own, points)));
            }
            first += size;
        }
        return changed;
    }

    private Map<Integer, RoofPlan> split(Edit edit) {
        List<Coordinate> line = Edit.places("line", edit.line(), 2, 2, surroundings());
        Map<Integer, RoofPlan> changed = each(edit, chosen -> CellEdits.split(chosen, line.get(0), line.get(1)));
        changed.entrySet()
                .removeIf(part -> part.getValue().faces().size()
                        <= plans.get(part.getKey()).orElseThrow().faces().size());
        if (changed.isEmpty()) {
            throw new InputException("line", Message.of("edit.missesCells"), Message.of("edit.drawAcrossOne"));
        }
        return changed;
    }

    private Map<Integer, RoofPlan> reconstructed(Edit edit) {
        Reconstructor reconstructor = new Reconstructor(
                Edit.choice("method", Objects.requireNonNullElse(edit.method(), "auto"), Method.values()),
                Edit.choice("detail", Objects.requireNonNullElse(edit.detail(), "normal"), Detail.values()));
        Map<Integer, RoofPlan> changed = new TreeMap<>();
        for (int part = 0; part < plans.size(); part++) {
            int index = part;
            plans.get(part)
                    .ifPresent(plan -> reconstructor
                            .reconstruct(
                                    new Footprint(building.id(), footprint(plan)),
                                    new Site(points, true, plan.ground(), List.of()))
                            .parts()
                            .stream()
                            .flatMap(made -> Stream.ofNullable(made.roofPlan()))
                            .findFirst()
                            .ifPresent(made -> changed.put(index, made)));
        }
        if (changed.isEmpty()) {
            throw points.size() > 0 && plans.stream().noneMatch(Optional::isPresent)
                    ? withoutCells()
                    : new InputException(
                            building.id(), Message.of("edit.noLaserPoints"), Message.of("edit.shapeCellsHand"));
        }
        return changed;
    }

    private Map<Integer, RoofPlan> refooted(Edit edit, Terrain terrain) {
        int part = Objects.requireNonNullElse(edit.part(), 0);
        if (part < 0 || part >= plans.size()) {
            throw new InputException(
                    "part", Message.of("edit.building", plans.size()), Message.of("edit.countThemFrom"));
        }
        RoofPlan plan = plans.get(part).orElseThrow(this::withoutCells);
        List<List<double[]>> given = edit.rings();
        if (given == null
                || given.isEmpty()
                || given.stream()
                                .mapToInt(ring -> ring == null ? 0 : ring.size())
                                .sum()
                        > MOST_CORNERS) {
            throw new InputException(
                    "rings", Message.of("edit.theyMissingToo"), Message.of("edit.giveOutlineThen", MOST_CORNERS));
        }
        List<LinearRing> rings = new ArrayList<>();
        for (List<double[]> ring : given) {
            List<Coordinate> corners = new ArrayList<>(Edit.places("rings", ring, 3, MOST_CORNERS, surroundings()));
            corners.add(corners.get(0));
            rings.add(Rings.FACTORY.createLinearRing(corners.toArray(Coordinate[]::new)));
        }
        Polygon outline = Rings.FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
        // The walls reach down as far as the terrain falls under the new corners, so that none floats.
        Ground.Patch land = new Ground.Patch(terrain, GroundSource.GROUND_POINTS);
        double fall = Math.max(
                0, Math.min(plan.ground(), land.baseOf(footprint(plan), points)) - land.baseOf(outline, points));
        return Map.of(part, FootprintChange.onto(plan, outline, Math.rint(1000 * (plan.ground() - fall)) / 1000));
    }

    private Envelope surroundings() {
        Envelope box = building.bounds().envelope();
        box.expandBy(REACH);
        return box;
    }

    private InputException withoutCells() {
        return new InputException(building.id(), Message.of("edit.noCellsNo"), Message.of("edit.replaceModelUndo"));
    }
}
