package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.reconstruct.Scene;
import org.ridgeline.reconstruct.evidence.Evidence;

/** A roof of 16 by 10 m whose planes are known, scanned at 8 points per square metre and sorted into segments. */
public final class SampledRoof {
    public static final Plane SOUTH = new Plane(0, 0, 5, 0, 0.8);
    public static final Plane NORTH = new Plane(0, 10, 5, 0, -0.8);
    public static final Plane WEST = new Plane(0, 0, 5, 0.8, 0);
    public static final Plane EAST = new Plane(16, 0, 5, -0.8, 0);

    public final Evidence evidence;
    public final Segmentation segmentation;

    /** Each point goes to the plane that is nearest to it. */
    public SampledRoof(DoubleBinaryOperator height, Plane... planes) {
        evidence = scan(8, height);
        PointCloud points = evidence.points();
        List<Segment> segments = new ArrayList<>();
        for (Plane plane : planes) {
            segments.add(new Segment(false));
            segments.get(segments.size() - 1).setPlane(plane);
        }
        int[] ofPoint = new int[points.size()];
        for (int i = 0; i < ofPoint.length; i++) {
            int point = i;
            ofPoint[i] = IntStream.range(0, planes.length)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            k -> Math.abs(planes[k].heightAt(points.x(point), points.y(point)) - points.z(point))))
                    .orElseThrow();
            segments.get(ofPoint[i]).add(points, i);
        }
        segmentation = new Segmentation(ofPoint, segments, 0.09);
    }

    /** The lowest of some planes. */
    public static SampledRoof convex(Plane... planes) {
        return new SampledRoof((x, y) -> RoofEnvelope.height(List.of(planes), x, y), planes);
    }

    public static Evidence scan(double density, DoubleBinaryOperator height) {
        Scene scene = new Scene(Scene.RECTANGLE).scan(density, height);
        PointCloud inside = new PointCloud(0);
        for (int i = 0; i < scene.points.size(); i++) {
            if (scene.points.x(i) < 16 && scene.points.y(i) < 10) {
                inside.add(scene.points.x(i), scene.points.y(i), scene.points.z(i), PointClass.BUILDING);
            }
        }
        return new Evidence(new Contour((Polygon) scene.outline), inside, 0, true);
    }

    /** The footprint, cut into squares of a metre. */
    Arrangement squares() {
        Arrangement cells = new Arrangement(evidence.contour(), evidence.points());
        for (int metre = 1; metre < 16; metre++) {
            cells.cut(Cut.whole(1, 0, metre));
            cells.cut(Cut.whole(0, 1, metre));
        }
        return cells;
    }

    /** The square metres under each plane. */
    long[] areas(Arrangement cells, int[] labels) {
        return IntStream.range(0, segmentation.segments().size())
                .mapToLong(label -> Math.round(IntStream.range(0, labels.length)
                        .filter(cell -> cells.isInside(cell) && labels[cell] == label)
                        .mapToDouble(cells::area)
                        .sum()))
                .toArray();
    }
}
