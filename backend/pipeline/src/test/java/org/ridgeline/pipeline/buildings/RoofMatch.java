package org.ridgeline.pipeline.buildings;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;

/**
 * Holds reconstructed roofs against a generated town's. A face is right if its outline is on average within 0.3 m of
 * the true one, and its plane within 0.15 m in height, as a root mean square over the true corners.
 */
final class RoofMatch {
    static final Set<String> PLAIN_TYPES = Set.of("flat", "shed", "gable", "hip");

    private static final double SMALLEST = 10;
    private static final double IN_PLAN = 0.3;
    private static final double IN_HEIGHT = 0.15;

    private RoofMatch() {}

    /**
     * Whether all true faces of 10 m² or more are right, and no face as large is invented. What a model has nearer to
     * another building's footprint is left to that, since a row of houses without footprints is one model.
     */
    static boolean isRight(Building real, Collection<Building> truth, Collection<Building> models) {
        Geometry own = footprint(List.of(real));
        Geometry others = models.size() == 1
                ? Rings.FACTORY.createPolygon()
                : nearerTo(
                        footprint(near(real, truth).stream()
                                .filter(other -> !other.id().equals(real.id()))
                                .toList()),
                        own);
        List<RoofPlan.Face> wanted = faces(List.of(real));
        List<RoofPlan.Face> found = faces(near(real, models).stream()
                .filter(model -> model.assessment() != null
                        && !model.assessment().method().equals("block"))
                .toList());
        boolean allFound = wanted.stream()
                .filter(face -> face.outline().getArea() >= SMALLEST)
                .allMatch(face ->
                        found.stream().anyMatch(other -> isLevel(face, other) && isAligned(face, other, others)));
        return allFound
                && found.stream()
                        .filter(face -> overlay(face.outline(), own, OverlayNG.INTERSECTION)
                                        .getArea()
                                >= SMALLEST)
                        .allMatch(face -> wanted.stream()
                                .anyMatch(other -> other.outline().intersects(face.outline())
                                        && overlay(face.outline(), other.outline(), OverlayNG.INTERSECTION)
                                                        .getArea()
                                                >= SMALLEST / 2));
    }

    private static boolean isLevel(RoofPlan.Face real, RoofPlan.Face found) {
        Coordinate[] corners = real.outline().getCoordinates();
        double squares = 0;
        for (Coordinate at : corners) {
            squares +=
                    Math.pow(real.plane().heightAt(at.x, at.y) - found.plane().heightAt(at.x, at.y), 2);
        }
        return Math.sqrt(squares / corners.length) <= IN_HEIGHT;
    }

    private static boolean isAligned(RoofPlan.Face real, RoofPlan.Face found, Geometry others) {
        Geometry share = overlay(found.outline(), others, OverlayNG.DIFFERENCE);
        return overlay(real.outline(), share, OverlayNG.SYMDIFFERENCE).getArea()
                <= IN_PLAN * real.outline().getLength();
    }

    /** The neighbours, and places around them that are further from the own footprint. */
    private static Geometry nearerTo(Geometry neighbours, Geometry own) {
        Geometry zone = neighbours;
        for (double reach = 0.25; reach <= 4 && neighbours.isWithinDistance(own, 4); reach *= 2) {
            Geometry ring = overlay(neighbours.buffer(reach, 2), own.buffer(reach), OverlayNG.DIFFERENCE);
            zone = overlay(zone, ring, OverlayNG.UNION);
        }
        return zone;
    }

    private static List<Building> near(Building building, Collection<Building> all) {
        var box = building.bounds().envelope();
        box.expandBy(45);
        return all.stream()
                .filter(other -> box.intersects(other.bounds().envelope()))
                .toList();
    }

    private static List<RoofPlan.Face> faces(List<Building> buildings) {
        return buildings.stream()
                .flatMap(building -> building.parts().stream())
                .map(BuildingPart::roofPlan)
                .filter(Objects::nonNull)
                .flatMap(plan -> plan.faces().stream())
                .toList();
    }

    private static Geometry footprint(List<Building> buildings) {
        return buildings.isEmpty()
                ? Rings.FACTORY.createPolygon()
                : OverlayNGRobust.union(faces(buildings).stream()
                        .map(face -> (Geometry) face.outline())
                        .toList());
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        return OverlayNGRobust.overlay(a, b, operation);
    }
}
