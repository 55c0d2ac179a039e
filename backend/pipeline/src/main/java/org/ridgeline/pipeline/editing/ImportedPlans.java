package org.ridgeline.pipeline.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;

/** Finds the roof plan of a part that came as a finished model. */
final class ImportedPlans {
    /** The plan's solid may differ from the part by this share of its volume. */
    private static final double SAME = 0.02;

    private static final int MOST_SURFACES = 2000;

    private ImportedPlans() {}

    /** Nothing for a part that an extruded plan would not give back, such as one with overhangs or windows. */
    static Optional<RoofPlan> of(BuildingPart part) {
        if (part.roofPlan() != null) {
            return Optional.of(part.roofPlan());
        }
        Shape shape = part.finest();
        if (shape.surfaces().size() > MOST_SURFACES
                || part.shapes().keySet().stream().anyMatch(lod -> lod.level() > 2)) {
            return Optional.empty();
        }
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (Surface surface : shape.surfaces()) {
            double[] normal = surface.normal();
            if (normal[2] > 0.05
                    && surface.type() != SurfaceType.GROUND
                    && surface.rings().stream().allMatch(ring -> ring.length >= 9)) {
                double[] corner = surface.rings().get(0);
                faces.add(new RoofPlan.Face(
                        Rings.project(surface.rings(), 2),
                        new Plane(corner[0], corner[1], corner[2], -normal[0] / normal[2], -normal[1] / normal[2])));
            }
        }
        if (faces.isEmpty() || !faces.stream().allMatch(face -> face.outline().isValid())) {
            return Optional.empty();
        }
        RoofPlan plan = new RoofPlan(faces, shape.bounds().minZ());
        double volume =
                Measures.of(new Building("", Map.of(), List.of(part), null)).volume();
        try {
            return Math.abs(Extruder.extrude(plan).volume() - volume) <= SAME * volume
                    ? Optional.of(plan)
                    : Optional.empty();
        } catch (InvalidPlanException none) {
            return Optional.empty();
        }
    }
}
