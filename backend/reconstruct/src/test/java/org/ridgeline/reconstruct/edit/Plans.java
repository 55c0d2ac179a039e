package org.ridgeline.reconstruct.edit;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.Scene;
import org.ridgeline.reconstruct.faces.SampledRoof;

/** Roof plans over 16 by 10 m, and what the editor's tests ask of them. */
final class Plans {
    static final RoofPlan FLAT = RoofPlan.block(box(0, 0, 16, 10), 0, 6);

    /** Eaves at 5 m and a ridge at 9 m; the south face is cell 0. */
    static final RoofPlan GABLE = new RoofPlan(
            List.of(
                    new RoofPlan.Face(box(0, 0, 16, 5), SampledRoof.SOUTH),
                    new RoofPlan.Face(box(0, 5, 16, 10), SampledRoof.NORTH)),
            0);

    private Plans() {}

    static Polygon box(double west, double south, double east, double north) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(west, east, south, north));
    }

    /** Flat roofs side by side from the west, which share the 16 m equally. */
    static RoofPlan terrace(double... heights) {
        double width = 16.0 / heights.length;
        return new RoofPlan(
                IntStream.range(0, heights.length)
                        .mapToObj(
                                i -> new RoofPlan.Face(box(i * width, 0, (i + 1) * width, 10), Plane.level(heights[i])))
                        .toList(),
                0);
    }

    /** All cells, without any points. */
    static Selection all(RoofPlan plan) {
        return all(plan, (x, y) -> Double.NaN);
    }

    /** All cells, under the points of a true roof. */
    static Selection all(RoofPlan plan, DoubleBinaryOperator truth) {
        return new Selection(
                plan,
                Set.copyOf(IntStream.range(0, plan.faces().size()).boxed().toList()),
                new Scene(Scene.RECTANGLE).scan(4, truth).points);
    }

    static Selection cells(RoofPlan plan, Integer... cells) {
        return new Selection(plan, Set.of(cells), new PointCloud(0));
    }

    /** Each cell as "area: lowest-highest", in square metres and metres. */
    static List<String> text(RoofPlan plan) {
        return plan.faces().stream()
                .map(face -> String.format(
                        Locale.ROOT,
                        "%.0f: %.1f-%.1f",
                        face.outline().getArea(),
                        Selection.heights(face).min().orElseThrow(),
                        Selection.heights(face).max().orElseThrow()))
                .toList();
    }
}
