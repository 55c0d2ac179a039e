package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.geometry.Rings;

/** A plot divided into cells along its own axis, each of which may be built to a height of its own. */
final class PlotCells {
    private static final int MOST = 900;

    /** In metres: a ray that passes this near counts as crossing, since rounding may move a wall that far. */
    private static final double MARGIN = 0.004;

    final List<Polygon> cells = new ArrayList<>();
    final double size;

    /** Each cell with its margin, a circle around that, and its rings. */
    private final List<Geometry> grown = new ArrayList<>();

    private final List<double[]> circles = new ArrayList<>();
    private final List<List<Coordinate[]>> rings = new ArrayList<>();
    private final double[] around;

    PlotCells(Geometry plot, double wanted) {
        Coordinate centre = plot.getEnvelopeInternal().centre();
        double axis = Plans.axis(plot);
        Envelope box = AffineTransformation.rotationInstance(-axis, centre.x, centre.y)
                .transform(plot)
                .getEnvelopeInternal();
        size = Math.max(wanted, Math.sqrt(box.getArea() / MOST));
        int columns = Math.max(1, (int) Math.round(box.getWidth() / size));
        int rows = Math.max(1, (int) Math.round(box.getHeight() / size));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Envelope cell = new Envelope(
                        edge(box.getMinX(), box.getWidth(), column, columns),
                        edge(box.getMinX(), box.getWidth(), column + 1, columns),
                        edge(box.getMinY(), box.getHeight(), row, rows),
                        edge(box.getMinY(), box.getHeight(), row + 1, rows));
                Geometry turned = AffineTransformation.rotationInstance(axis, centre.x, centre.y)
                        .transform(Rings.FACTORY.toGeometry(cell));
                Plans.polygons(OverlayNGRobust.overlay(turned, plot, OverlayNG.INTERSECTION)).stream()
                        .filter(piece -> piece.getArea() > 0.05 * piece.getLength())
                        .forEach(cells::add);
            }
        }
        for (Polygon cell : cells) {
            Geometry wider = cell.buffer(MARGIN, 1);
            Geometry boundary = wider.getBoundary();
            grown.add(wider);
            circles.add(circle(wider));
            rings.add(IntStream.range(0, boundary.getNumGeometries())
                    .mapToObj(i -> boundary.getGeometryN(i).getCoordinates())
                    .toList());
        }
        around = circle(plot.buffer(MARGIN, 1));
    }

    /** Hears of a cell that a ray passes over, and of the elevation at which it does so first. */
    interface Crossing {
        void at(int cell, double elevation);
    }

    Geometry withMargin(int cell) {
        return grown.get(cell);
    }

    /** Whether a rising ray may pass over the plot below an elevation. */
    boolean isInTheWay(double[] from, double dx, double dy, double dz, double top) {
        return passes(around, from, dx, dy, dz, top);
    }

    void cross(double[] from, double dx, double dy, double dz, double top, Crossing crossing) {
        for (int cell = 0; cell < cells.size(); cell++) {
            if (passes(circles.get(cell), from, dx, dy, dz, top)) {
                double nearest = Double.POSITIVE_INFINITY;
                boolean inside = false;
                for (Coordinate[] ring : rings.get(cell)) {
                    for (int i = 1; i < ring.length; i++) {
                        double a = (ring[i - 1].x - from[0]) * dy - (ring[i - 1].y - from[1]) * dx;
                        double b = (ring[i].x - from[0]) * dy - (ring[i].y - from[1]) * dx;
                        if ((a > 0) != (b > 0)) {
                            double x = ring[i - 1].x + (ring[i].x - ring[i - 1].x) * a / (a - b) - from[0];
                            double y = ring[i - 1].y + (ring[i].y - ring[i - 1].y) * a / (a - b) - from[1];
                            double t = (x * dx + y * dy) / (dx * dx + dy * dy);
                            inside ^= t > 0;
                            nearest = t > 0 ? Math.min(nearest, t) : nearest;
                        }
                    }
                }
                double elevation = from[2] + (inside ? 0 : nearest * dz);
                if (elevation < top) {
                    crossing.at(cell, elevation);
                }
            }
        }
    }

    private static boolean passes(double[] circle, double[] from, double dx, double dy, double dz, double top) {
        double level = Math.sqrt(dx * dx + dy * dy);
        double x = circle[0] - from[0];
        double y = circle[1] - from[1];
        double ahead = (x * dx + y * dy) / level;
        return Math.abs(x * dy - y * dx) <= circle[2] * level
                && ahead >= -circle[2]
                && from[2] + Math.max(0, ahead - circle[2]) * dz / level < top;
    }

    private static double[] circle(Geometry area) {
        Envelope box = area.getEnvelopeInternal();
        return new double[] {box.centre().x, box.centre().y, box.getDiameter() / 2};
    }

    private static double edge(double start, double extent, int index, int count) {
        return start + extent * index / count;
    }
}
