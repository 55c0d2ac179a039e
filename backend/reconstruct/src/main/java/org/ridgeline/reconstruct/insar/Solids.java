package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/** Turns a group of parts into an ordinary building, at LoD 0, 1.2 and 2.2. */
final class Solids {
    /** From this confidence on, a building needs no second look. */
    private static final double GOOD = 0.6;

    private Solids() {}

    /** Its id is its place, in whole metres. Parts that give no solid together stay apart in the building. */
    static Building building(List<Part> parts, Support support, Terrain terrain) {
        List<BuildingPart> pieces = new ArrayList<>();
        List<Message> reasons = new ArrayList<>();
        try {
            pieces.add(piece(parts, terrain));
        } catch (InvalidPlanException noSolid) {
            parts.forEach(part -> pieces.add(piece(List.of(part), terrain)));
            reasons.add(Message.of("reconstruct.wingsNotJoined"));
        }
        if (support.confidence() < GOOD) {
            reasons.add(
                    support.aspects() < 2
                            ? Message.of("reconstruct.oneAspect")
                            : Message.of("reconstruct.weakSupport"));
        }
        Assessment assessment = new Assessment(
                Assessment.INSAR,
                roofType(parts),
                support.rmse(),
                support.pixels(),
                reasons.isEmpty() ? Quality.GOOD : Quality.CHECK,
                Message.join(" ", reasons),
                support.confidence());
        Part main = parts.get(0);
        return new Building(
                String.format(Locale.ROOT, "insar-%.0f-%.0f", main.x, main.y), Map.of(), pieces, assessment);
    }

    private static BuildingPart piece(List<Part> parts, Terrain terrain) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Part part : parts) {
            lowest = Math.min(lowest, part.eave - 1);
            for (Coordinate corner : part.outline().getCoordinates()) {
                lowest = Math.min(lowest, terrain.heightAt(corner.x, corner.y));
            }
        }
        double ground = Math.rint(1000 * lowest) / 1000;
        RoofPlan plan = RoofPlans.of(parts, ground);
        Shape solid = Extruder.extrude(plan);
        Polygon outline =
                Rings.project(solid.surfaces(SurfaceType.GROUND).get(0).rings(), 2);
        Shape flat = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(outline, ground))));
        Shape block = Extruder.extrude(RoofPlan.block(outline, ground, ground + solid.volume() / outline.getArea()));
        return new BuildingPart(Map.of(Lod.LOD0, flat, Lod.LOD1_2, block, Lod.LOD2_2, solid), plan);
    }

    /** That of the form with the most area; gables with ridges at right angles make a cross. */
    private static RoofType roofType(List<Part> parts) {
        Part main = parts.stream()
                .max(Comparator.comparingDouble(one -> area(parts, part -> part.form == one.form)))
                .orElseThrow();
        double crosswise =
                area(parts, part -> part.form == main.form && Math.abs(Math.cos(part.angle - main.angle)) < 0.5);
        return switch (main.form) {
            case GABLE ->
                crosswise > 0.25 * area(parts, part -> part.form == main.form) ? RoofType.CROSS : RoofType.GABLE;
            case PENT -> RoofType.SHED;
            default -> RoofType.FLAT;
        };
    }

    private static double area(List<Part> parts, Predicate<Part> counts) {
        return parts.stream().filter(counts).mapToDouble(Part::area).sum();
    }
}
