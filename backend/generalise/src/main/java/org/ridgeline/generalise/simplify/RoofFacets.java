package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;

/** A shape as seen from above: its roof facets, and the seams where they end. Open and overlapping surfaces will do. */
final class RoofFacets {
    static final int OUTSIDE = -1;

    /** A surface whose normal rises less than this is a wall, whatever its label. */
    private static final double STEEPEST = 0.05;
    /** How far beyond an edge its neighbour is looked for, in metres. */
    private static final double PROBE = 0.03;

    private static final int MOST_PROBES = 24;
    private static final int INDEXED_FROM = 64;

    /**
     * A surface that faces up.
     *
     * @param plane through its middle
     * @param area in plan
     */
    record Facet(List<double[]> rings, Plane plane, double area, Envelope box) {
        /** That of a long strip with the same area and perimeter. */
        double width() {
            return 2 * area / Rings.project(rings, 2).getLength();
        }

        boolean covers(double x, double y) {
            boolean inside = false;
            if (box.contains(x, y)) {
                for (double[] ring : rings) {
                    inside ^= Rings.contains(ring, x, y);
                }
            }
            return inside;
        }
    }

    /**
     * A straight stretch of a facet's edge.
     *
     * @param other the facet beyond it, or {@link #OUTSIDE} along a facade
     * @param height of the wall that stands there
     */
    record Seam(LineSegment line, int facet, int other, double height) {}

    private final List<Facet> facets = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Bounds bounds;

    RoofFacets(Shape shape) {
        bounds = shape.bounds();
        for (Surface surface : shape.surfaces()) {
            double[] area = Rings.areaVector(surface.rings());
            if (surface.type() != SurfaceType.GROUND && area[2] > Math.max(1e-4, STEEPEST * Rings.length(area))) {
                facets.add(facet(surface, area));
            }
        }
        facets.sort(Comparator.comparingDouble(facet -> -facet.area()));
        for (int i = 0; facets.size() >= INDEXED_FROM && i < facets.size(); i++) {
            index.insert(facets.get(i).box(), i);
        }
        for (int i = 0; i < facets.size(); i++) {
            for (double[] ring : facets.get(i).rings()) {
                for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
                    addSeams(i, new LineSegment(ring[a], ring[a + 1], ring[b], ring[b + 1]));
                }
            }
        }
    }

    /** The largest first. */
    List<Facet> facets() {
        return facets;
    }

    List<Seam> seams() {
        return seams;
    }

    Bounds bounds() {
        return bounds;
    }

    /** The highest facet over a place, or {@link #OUTSIDE}. */
    int at(double x, double y) {
        int best = OUTSIDE;
        if (facets.size() < INDEXED_FROM) {
            for (int i = 0; i < facets.size(); i++) {
                best = higher(i, best, x, y);
            }
        } else {
            for (Object i : index.query(new Envelope(x, x, y, y))) {
                best = higher((Integer) i, best, x, y);
            }
        }
        return best;
    }

    /** Outside, that is the ground's. */
    double height(int facet, double x, double y) {
        return facet == OUTSIDE ? bounds.minZ() : facets.get(facet).plane().heightAt(x, y);
    }

    private int higher(int facet, int best, double x, double y) {
        return facets.get(facet).covers(x, y) && (best == OUTSIDE || height(facet, x, y) > height(best, x, y))
                ? facet
                : best;
    }

    private static Facet facet(Surface surface, double[] area) {
        double[] ring = surface.rings().get(0);
        Bounds box = surface.bounds();
        Plane plane = new Plane(ring[0], ring[1], ring[2], -area[0] / area[2], -area[1] / area[2]);
        double x = box.centreX();
        double y = box.centreY();
        return new Facet(
                surface.rings(),
                new Plane(x, y, plane.heightAt(x, y), plane.slopeX(), plane.slopeY()),
                area[2],
                box.envelope());
    }

    /** An edge can pass several neighbours. Only the higher side of each stretch is kept. */
    private void addSeams(int facet, LineSegment edge) {
        double length = edge.getLength();
        if (length < PROBE) {
            return;
        }
        int probes = (int) Math.min(MOST_PROBES, Math.ceil(length));
        int[] beyond = new int[probes];
        for (int i = 0; i < probes; i++) {
            Coordinate probe = edge.pointAlongOffset((i + 0.5) / probes, -PROBE);
            beyond[i] = at(probe.x, probe.y);
        }
        for (int first = 0, end = 1; first < probes; first = end++) {
            while (end < probes && beyond[end] == beyond[first]) {
                end++;
            }
            LineSegment line =
                    new LineSegment(edge.pointAlong((double) first / probes), edge.pointAlong((double) end / probes));
            Coordinate middle = line.midPoint();
            double drop = height(facet, middle.x, middle.y) - height(beyond[first], middle.x, middle.y);
            if (beyond[first] != facet && drop > -PROBE) {
                seams.add(new Seam(line, facet, beyond[first], Math.max(0, drop)));
            }
        }
    }
}
