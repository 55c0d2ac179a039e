package org.ridgeline.model.roof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;

/** Joins the cells that share a plane into the faces of a roof plan. */
public final class PlanTracer {
    private final Arrangement cells;
    private final int[] labels;

    private PlanTracer(Arrangement cells, int[] labels) {
        this.cells = cells;
        this.labels = labels;
    }

    /**
     * Makes the plan.
     *
     * @param labels each inside cell's index into the planes
     * @param planes in the contour's local coordinates; the plan is in the survey's
     */
    public static RoofPlan trace(Arrangement cells, int[] labels, List<Plane> planes, Contour contour, double ground) {
        List<List<double[]>> rings = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            rings.add(new ArrayList<>());
        }
        new PlanTracer(cells, labels).collect(rings, contour);
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (int label = 0; label < planes.size(); label++) {
            for (List<double[]> polygon : Rings.nest(rings.get(label), 1)) {
                faces.add(new RoofPlan.Face(
                        Rings.project(polygon, 2), planes.get(label).moved(contour.originX(), contour.originY(), 0)));
            }
        }
        return new RoofPlan(faces, ground);
    }

    private void collect(List<List<double[]>> rings, Contour contour) {
        boolean[] corner = corners();
        boolean[] seen = new boolean[cells.edgeCount()];
        double[] ring = new double[3 * cells.edgeCount()];
        for (int start = 0; start < seen.length; start++) {
            int length = 0;
            for (int edge = start; !seen[edge] && label(edge) >= 0 && isBorder(edge); edge = nextBorder(edge)) {
                seen[edge] = true;
                if (corner[cells.origin(edge)]) {
                    ring[length] = cells.x(edge) + contour.originX();
                    ring[length + 1] = cells.y(edge) + contour.originY();
                    length += 3;
                }
            }
            if (length >= 9) {
                rings.get(label(start)).add(Arrays.copyOf(ring, length));
            }
        }
    }

    /** The vertices where a border bends or meets another. */
    private boolean[] corners() {
        boolean[] corner = new boolean[cells.vertexCount()];
        for (int edge = 0; edge < cells.edgeCount(); edge++) {
            if (label(edge) >= 0 && isBorder(edge)) {
                int following = nextBorder(edge);
                double ax = cells.x(following) - cells.x(edge);
                double ay = cells.y(following) - cells.y(edge);
                double bx = cells.x(following ^ 1) - cells.x(following);
                double by = cells.y(following ^ 1) - cells.y(following);
                corner[cells.origin(following)] |= label(edge ^ 1) != label(following ^ 1)
                        || Math.abs(ax * by - ay * bx) >= 1e-7 * (ax * bx + ay * by);
            }
        }
        return corner;
    }

    private int nextBorder(int edge) {
        int following = cells.next(edge);
        while (!isBorder(following)) {
            following = cells.next(following ^ 1);
        }
        return following;
    }

    private boolean isBorder(int edge) {
        return label(edge) != label(edge ^ 1);
    }

    private int label(int edge) {
        return cells.isInside(cells.cell(edge)) ? labels[cells.cell(edge)] : -1;
    }
}
