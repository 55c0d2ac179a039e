package org.ridgeline.reconstruct;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.edit.Storeys;
import org.ridgeline.reconstruct.evidence.Fit;

/** Makes a building's levels of detail and its assessment from a roof plan that a person has changed. */
public final class Remodelling {
    private Remodelling() {}

    /**
     * LoD 0 to 2.2.
     *
     * @throws InvalidPlanException if the plan gives no valid solid
     */
    public static BuildingPart part(RoofPlan plan) {
        Shape solid = Extruder.extrude(plan);
        Polygon footprint = Rings.project(solid.surfaces().get(0).rings(), 2);
        Shape flat = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(footprint, plan.ground()))));
        Shape block = Extruder.extrude(RoofPlan.block(footprint, plan.ground(), Storeys.top(plan.faces())));
        Shape blocks = Candidate.validSolid(Storeys.of(plan)).orElse(block);
        return new BuildingPart(Map.of(Lod.LOD0, flat, Lod.LOD1_2, block, Lod.LOD1_3, blocks, Lod.LOD2_2, solid), plan);
    }

    /** Judges edited parts by the points over them, of which there may be none. */
    public static Assessment assess(List<BuildingPart> parts, PointCloud points) {
        RoofType type = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.roofPlan()))
                .max(Comparator.comparingDouble(plan -> plan.faces().stream()
                        .mapToDouble(face -> face.outline().getArea())
                        .sum()))
                .map(RoofTypes::of)
                .orElse(RoofType.UNKNOWN);
        if (points.size() == 0) {
            return new Assessment(
                    Assessment.EDITED, type, null, 0, Quality.CHECK, Message.of("reconstruct.editedHandWithout"));
        }
        Fit fit = Fit.of(shell(parts), points);
        return new Assessment(
                Assessment.EDITED,
                type,
                fit.rmse(),
                fit.count(),
                Reconstructor.isGood(fit) ? Quality.GOOD : Quality.CHECK,
                Message.of("reconstruct.editedHand"));
    }

    /** The finest surfaces of the parts that have a height. */
    public static Shape shell(List<BuildingPart> parts) {
        return new Shape(
                false,
                parts.stream()
                        .map(BuildingPart::finest)
                        .filter(shape -> shape.bounds().maxZ() > shape.bounds().minZ())
                        .flatMap(shape -> shape.surfaces().stream())
                        .toList());
    }
}
