package org.ridgeline.simulate.insar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;

/**
 * How reconstructed buildings compare with the {@link Truth}.
 *
 * @param large true blocks of 100 m² or more
 * @param found those of them that are half covered
 * @param invented models of which less than 30 % lies on true blocks
 * @param outlineRms in metres, from the found blocks' corners to the outline of all models
 * @param heightRms in metres, of the found blocks' mean roof height
 */
public record Score(int large, int found, int invented, double outlineRms, double heightRms) {
    /** The models must have roof plans. */
    public static Score of(List<Building> models, List<Footprint> truth) {
        List<RoofPlan.Face> faces = new ArrayList<>();
        List<Geometry> outlines = new ArrayList<>();
        for (Building model : models) {
            model.parts()
                    .forEach(part ->
                            faces.addAll(Objects.requireNonNull(part.roofPlan()).faces()));
            outlines.add(union(model.parts().stream()
                    .<Geometry>map(part ->
                            Rings.project(part.shapeUpTo(0).surfaces().get(0).rings(), 2))
                    .toList()));
        }
        List<Geometry> blocks = truth.stream().map(Footprint::outline).toList();
        int invented = (int) outlines.stream()
                .filter(outline -> covered(outline, blocks) < 0.3)
                .count();
        List<Footprint> large =
                truth.stream().filter(block -> block.outline().getArea() >= 100).toList();
        List<Footprint> found = large.stream()
                .filter(block -> covered(block.outline(), outlines) >= 0.5)
                .toList();
        if (found.isEmpty()) {
            return new Score(large.size(), 0, invented, Double.NaN, Double.NaN);
        }
        IndexedFacetDistance border = new IndexedFacetDistance(union(outlines).getBoundary());
        DoubleStream.Builder corners = DoubleStream.builder();
        for (Footprint block : found) {
            for (Coordinate corner :
                    TopologyPreservingSimplifier.simplify(block.outline(), 1).getCoordinates()) {
                corners.add(border.distance(Rings.FACTORY.createPoint(corner)));
            }
        }
        return new Score(
                large.size(),
                found.size(),
                invented,
                rms(corners.build()),
                rms(found.stream().mapToDouble(block -> heightError(block, faces))));
    }

    private static double heightError(Footprint block, List<RoofPlan.Face> faces) {
        double sum = 0;
        double area = 0;
        for (RoofPlan.Face face : faces) {
            Geometry shared = shared(face.outline(), block.outline());
            if (shared.getArea() > 0) {
                Point centre = shared.getCentroid();
                sum += shared.getArea() * face.plane().heightAt(centre.getX(), centre.getY());
                area += shared.getArea();
            }
        }
        return sum / area - ((Number) Objects.requireNonNull(block.attributes().get(Truth.HEIGHT))).doubleValue();
    }

    private static double covered(Geometry outline, List<Geometry> others) {
        return others.stream()
                        .mapToDouble(other -> shared(outline, other).getArea())
                        .sum()
                / outline.getArea();
    }

    private static Geometry shared(Geometry a, Geometry b) {
        return a.getEnvelopeInternal().intersects(b.getEnvelopeInternal())
                ? OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION)
                : Rings.FACTORY.createPolygon();
    }

    private static Geometry union(List<Geometry> pieces) {
        return OverlayNGRobust.union(pieces);
    }

    private static double rms(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }
}
