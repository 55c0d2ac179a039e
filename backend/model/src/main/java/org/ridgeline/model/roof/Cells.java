package org.ridgeline.model.roof;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;

/** A polygon that is cut into convex cells, in the building's own coordinates. */
public final class Cells {
    private static final int MOST_DIVISIONS = 12;

    /** Hears of a place in a cell, and of the area that it stands for. */
    public interface Sampler {
        void accept(double x, double y, double area);
    }

    private final Contour contour;
    private final Arrangement arrangement;

    public Cells(Polygon outline, List<Cut> cuts) {
        contour = new Contour(outline);
        arrangement = new Arrangement(contour, new PointCloud(0));
        for (Cut cut : cuts) {
            double along = cut.along(contour.originX(), contour.originY());
            double offset = -cut.side(contour.originX(), contour.originY());
            arrangement.cut(new Cut(cut.normalX(), cut.normalY(), offset, cut.from() - along, cut.to() - along));
        }
    }

    public Arrangement graph() {
        return arrangement;
    }

    public int[] inside() {
        return IntStream.range(0, arrangement.cellCount())
                .filter(arrangement::isInside)
                .toArray();
    }

    public int[] edges(int cell) {
        int first = arrangement.edge(cell);
        IntStream.Builder edges = IntStream.builder().add(first);
        for (int edge = arrangement.next(first); edge != first; edge = arrangement.next(edge)) {
            edges.add(edge);
        }
        return edges.build().toArray();
    }

    /** Where a half-edge starts. */
    public double x(int edge) {
        return arrangement.x(edge) + contour.originX();
    }

    public double y(int edge) {
        return arrangement.y(edge) + contour.originY();
    }

    /** Spreads places over a cell, about {@code spacing} apart, and at least one between each side and the middle. */
    public void sample(int cell, double spacing, Sampler sampler) {
        double x = arrangement.centreX(cell) + contour.originX();
        double y = arrangement.centreY(cell) + contour.originY();
        for (int edge : edges(cell)) {
            double ax = x(edge) - x;
            double ay = y(edge) - y;
            double bx = x(edge ^ 1) - x;
            double by = y(edge ^ 1) - y;
            double area = Math.abs(ax * by - ay * bx) / 2;
            int rows = (int) Math.min(MOST_DIVISIONS, 1 + Math.sqrt(area) / spacing);
            for (int row = 0; row < rows; row++) {
                double out = (row + 0.6) / rows;
                for (int i = 0; i <= 2 * row; i++) {
                    double share = (i + 0.5) / (2 * row + 1);
                    sampler.accept(
                            x + out * (ax + share * (bx - ax)),
                            y + out * (ay + share * (by - ay)),
                            area / (rows * rows));
                }
            }
        }
    }

    /** Glues the cells, each under the plane that {@code choice} names for its middle. */
    public RoofPlan glue(ToIntFunction<Coordinate> choice, List<Plane> planes, double ground) {
        int[] labels = new int[arrangement.cellCount()];
        for (int cell : inside()) {
            labels[cell] = choice.applyAsInt(new Coordinate(
                    arrangement.centreX(cell) + contour.originX(), arrangement.centreY(cell) + contour.originY()));
        }
        return glue(labels, planes, ground);
    }

    /** Glues the cells that share a plane. Those with a negative label are left out. */
    public RoofPlan glue(int[] labels, List<Plane> planes, double ground) {
        List<Plane> local = planes.stream()
                .map(plane -> plane.moved(-contour.originX(), -contour.originY(), 0))
                .toList();
        return PlanTracer.trace(arrangement, labels, local, contour, ground);
    }
}
