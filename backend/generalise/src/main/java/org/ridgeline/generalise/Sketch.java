package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.generalise.simplify.Simplifier;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * What a small scale needs to know of a building. A city's sketches fit in memory where its buildings don't.
 *
 * @param outline one valid polygon or several
 * @param level the mean elevation of its roofs; that of the ground if it is only a footprint
 * @param roof flat, gable or hip; unknown for a footprint
 * @param ridge the direction of a pitched roof's ridge, anticlockwise from east
 * @param rmse as in the building's {@link Assessment}, like the quality
 */
public record Sketch(
        String id,
        Geometry outline,
        double ground,
        double level,
        double top,
        RoofType roof,
        double ridge,
        Use use,
        @Nullable Landmark landmark,
        @Nullable Double rmse,
        Quality quality) {
    private static final double PITCHED = Math.cos(Math.toRadians(15));

    /** The share of a box's side that a usual house leaves free at each end, and that of its top at which its roof lies on average. */
    private static final double BOX_MARGIN = 0.12;

    private static final double MEAN_ROOF = 0.83;

    private static final double LEAST_HEIGHT = 0.2;
    private static final double LEAST_PITCHED_SHARE = 0.4;
    /** From this share of the slopes on each end, a roof is hipped. */
    private static final double LEAST_HIP_SHARE = 0.06;

    /** Nothing for a building that covers no ground, or is oversized and would swallow its neighbours. */
    public static Optional<Sketch> of(Building building) {
        Bounds box = building.bounds();
        return Building.isOversized(box)
                ? Optional.empty()
                : Fallback.attempt(building.id(), () -> measured(building), () -> block(building.id(), box));
    }

    /**
     * From a building's box alone, which is enough where it is too small for its shape to show, and too low for a landmark.
     * Nothing for any other.
     */
    public static Optional<Sketch> ofBox(String id, Bounds box, double distance) {
        double height = box.maxZ() - box.minZ();
        if (box.envelope().maxExtent() > distance || height >= Landmark.STEEPLE_HEIGHT) {
            return Optional.empty();
        }
        Envelope plan = box.envelope();
        plan.expandBy(-BOX_MARGIN * plan.getWidth(), -BOX_MARGIN * plan.getHeight());
        return block(
                id,
                new Bounds(
                        plan.getMinX(),
                        plan.getMinY(),
                        box.minZ(),
                        plan.getMaxX(),
                        plan.getMaxY(),
                        box.minZ() + MEAN_ROOF * height));
    }

    private static Optional<Sketch> block(String id, Bounds box) {
        Geometry outline = Rings.FACTORY.toGeometry(box.envelope());
        double height = box.maxZ() - box.minZ();
        return outline.getArea() > 0
                ? Optional.of(new Sketch(
                        id,
                        outline,
                        box.minZ(),
                        box.maxZ(),
                        box.maxZ(),
                        height < LEAST_HEIGHT ? RoofType.UNKNOWN : RoofType.FLAT,
                        0,
                        Use.of(Map.of(), outline.getArea(), height),
                        null,
                        null,
                        Quality.FALLBACK))
                : Optional.empty();
    }

    private static Optional<Sketch> measured(Building building) {
        List<Surface> floors = new ArrayList<>();
        List<Surface> roofs = new ArrayList<>();
        Bounds box = Bounds.EMPTY;
        for (BuildingPart part : building.parts()) {
            Shape shape = Simplifier.source(part);
            box = box.union(shape.bounds());
            List<Surface> upward = shape.surfaces().stream()
                    .filter(surface -> surface.type() != SurfaceType.GROUND && surface.normal()[2] > 0.05)
                    .toList();
            roofs.addAll(upward);
            List<Surface> ground = shape.surfaces(SurfaceType.GROUND);
            floors.addAll(ground.isEmpty() ? upward : ground);
        }
        Geometry outline = Outlines.under(floors);
        if (outline.isEmpty()) {
            return Optional.empty();
        }
        double level = meanLevel(roofs, box.minZ());
        double ridge = ridge(roofs);
        Use use = Use.of(building.attributes(), outline.getArea(), level - box.minZ());
        Assessment assessment = Objects.requireNonNullElse(building.assessment(), Generalised.UNASSESSED);
        return Optional.of(new Sketch(
                building.id(),
                outline,
                box.minZ(),
                level,
                box.maxZ(),
                level - box.minZ() < LEAST_HEIGHT ? RoofType.UNKNOWN : typicalRoof(roofs, ridge),
                ridge,
                use,
                Landmark.of(roofs, box, level, outline.getArea(), use),
                assessment.rmse(),
                assessment.quality()));
    }

    boolean stands() {
        return roof != RoofType.UNKNOWN;
    }

    private static double meanLevel(List<Surface> roofs, double ground) {
        double area = 0;
        double sum = 0;
        for (Surface roof : roofs) {
            double own = Rings.areaVector(roof.rings())[2];
            Bounds box = roof.bounds();
            area += own;
            sum += own * (box.minZ() + box.maxZ()) / 2;
        }
        return area > 0 ? sum / area : ground;
    }

    /** At right angles to the mean direction of the slopes, with opposite ones counted alike. */
    private static double ridge(List<Surface> roofs) {
        double cos = 0;
        double sin = 0;
        for (Surface roof : roofs) {
            double[] area = Rings.areaVector(roof.rings());
            if (area[2] < PITCHED * Rings.length(area)) {
                double angle = 2 * Math.atan2(area[1], area[0]);
                cos += area[2] * Math.cos(angle);
                sin += area[2] * Math.sin(angle);
            }
        }
        return Math.atan2(sin, cos) / 2 + Math.PI / 2;
    }

    private static RoofType typicalRoof(List<Surface> roofs, double ridge) {
        double all = 0;
        double pitched = 0;
        double[] ends = new double[2];
        for (Surface roof : roofs) {
            double[] area = Rings.areaVector(roof.rings());
            all += area[2];
            if (area[2] < PITCHED * Rings.length(area)) {
                pitched += area[2];
                double along = Math.cos(Math.atan2(area[1], area[0]) - ridge);
                ends[along > 0 ? 0 : 1] += Math.abs(along) > 0.9 ? area[2] : 0;
            }
        }
        if (pitched < LEAST_PITCHED_SHARE * all) {
            return RoofType.FLAT;
        }
        return Math.min(ends[0], ends[1]) >= LEAST_HIP_SHARE * pitched ? RoofType.HIP : RoofType.GABLE;
    }
}
