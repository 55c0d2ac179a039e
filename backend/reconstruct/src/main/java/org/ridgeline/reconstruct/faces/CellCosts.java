package org.ridgeline.reconstruct.faces;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.cut.Expansion;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * What it costs to roof cells with planes, in square metres of misfit. A cell pays for the points that its plane
 * misses, and a border pays by its length, more if a wall must stand on it.
 */
final class CellCosts implements Expansion.Energy {
    /** For a plane that reaches the ground in the cell. */
    static final double FORBIDDEN = 1e9;

    /** A ridge costs as much as missing a strip of so many point spacings along it. */
    private static final double BORDER = 0.1;
    /** And a step so many more. */
    private static final double STEP = 0.5;
    /** The cost per cubic metre by which a plane rises above its highest point. */
    private static final double SOAR = 1.5;
    /** Sinking below its lowest point counts this share of that. */
    private static final double SINK = 0.5;

    /** What each metre of distance adds to a miss. */
    private static final double FAR = 0.5;

    private static final double HEADROOM = 0.1;

    private final Evidence evidence;
    private final Arrangement cells;
    private final Segmentation segmentation;
    private final Misfit misfit;
    private final Plane[] planes;
    /** By label, then two numbers by cell: its cost, or 0 until that is asked for, and its squares. */
    private final float[][] known;

    private final int[] edges;
    private final double[] lengths;
    private final double perMetre;

    CellCosts(Evidence evidence, Arrangement cells, Segmentation segmentation) {
        this.evidence = evidence;
        this.cells = cells;
        this.segmentation = segmentation;
        misfit = new Misfit(evidence, segmentation.ofPoint(), FAR);
        List<Plane> list = segmentation.planes();
        planes = list.toArray(new Plane[0]);
        known = new float[planes.length][];
        int[] inner = new int[cells.edgeCount() / 2];
        int count = 0;
        for (int edge = 0; edge < cells.edgeCount(); edge += 2) {
            if (cells.isInside(cells.cell(edge)) && cells.isInside(cells.cell(edge + 1))) {
                inner[count++] = edge;
            }
        }
        edges = Arrays.copyOf(inner, count);
        lengths = new double[count];
        for (int i = 0; i < count; i++) {
            lengths[i] = cells.length(edges[i]);
        }
        perMetre = evidence.spacing();
    }

    /** The two cells of each edge that {@link #edge} prices. */
    int[] ends() {
        int[] ends = new int[2 * edges.length];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = cells.cell(edges[i / 2] + i % 2);
        }
        return ends;
    }

    /** No border around the cell can cost more. */
    double dearestBorder(int cell) {
        return 2 * Math.PI * cells.radius(cell) * perMetre * (BORDER + STEP);
    }

    @Override
    public double node(int cell, int label) {
        if (known[label] == null) {
            known[label] = new float[2 * cells.cellCount()];
        }
        if (known[label][2 * cell] == 0) {
            appraise(cell, label);
        }
        return known[label][2 * cell];
    }

    /** The squared distances of the cell's points from the plane, weighted by area. */
    double squares(int cell, int label) {
        return node(cell, label) < FORBIDDEN ? known[label][2 * cell + 1] : 0;
    }

    @Override
    public double edge(int edge, int first, int second) {
        return lengths[edge] * perMetre(edges[edge], first, second);
    }

    /** The price of one metre of border along a half-edge. */
    double perMetre(int edge, int first, int second) {
        if (first == second) {
            return 0;
        }
        return perMetre * (BORDER + STEP * stepness(edge, first, second));
    }

    /** From 0 where the two planes meet along the half-edge, to 1 where a wall must stand between them. */
    double stepness(int edge, int first, int second) {
        double step = gap(edge, first, second) + gap(edge ^ 1, first, second);
        return step < 0.2 ? step / 0.2 : 1;
    }

    private double gap(int edge, int first, int second) {
        double x = cells.x(edge);
        double y = cells.y(edge);
        return Math.abs(planes[first].heightAt(x, y) - planes[second].heightAt(x, y));
    }

    /** A plane may not reach the ground, and should not soar above its own points. */
    private double shape(int cell, int label) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int edge = cells.edge(cell);
        do {
            double z = planes[label].heightAt(cells.x(edge), cells.y(edge));
            if (z < evidence.ground() + HEADROOM) {
                return FORBIDDEN;
            }
            lowest = z < lowest ? z : lowest;
            highest = z > highest ? z : highest;
            edge = cells.next(edge);
        } while (edge != cells.edge(cell));
        double slack = 0.3 + 1.5 * evidence.spacing() * planes[label].gradient();
        Segment segment = segmentation.segments().get(label);
        double excess = Math.max(highest - segment.highest(), SINK * (segment.lowest() - lowest)) - slack;
        return excess > 0 ? SOAR * excess * (cells.area(cell) + 0.1) : 0;
    }

    private void appraise(int cell, int label) {
        PointCloud points = evidence.points();
        Plane plane = planes[label];
        double normalZ = plane.normalZ();
        double cost = shape(cell, label);
        double squares = 0;
        for (int at = cells.firstPoint(cell); at < cells.endPoint(cell) && cost < FORBIDDEN; at++) {
            int i = cells.point(at);
            double distance = misfit.distance(i, (points.z(i) - plane.heightAt(points.x(i), points.y(i))) * normalZ);
            cost += misfit.cost(i, distance);
            squares += evidence.area(i) * distance * distance;
        }
        known[label][2 * cell] = (float) Math.max(Float.MIN_NORMAL, cost);
        known[label][2 * cell + 1] = (float) squares;
    }
}
