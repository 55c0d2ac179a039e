package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;

/**
 * A window, a glazed door or a pane of a curtain wall, whose glass is replaced by one polygon.
 *
 * @param pane the convex outline of the glass, in its plane
 * @param frame the element's other triangles
 * @param depth in metres: how far the glass reaches to either side of the pane
 */
record Glazing(Element element, Surface pane, List<Surface> frame, double depth) {
    /** For a window whose glass has no material of its own. */
    private static final Paint GLASS = new Paint(0x6F8FA8, 0.4);

    /** In square metres: a peephole is no window. */
    private static final double SMALLEST = 0.1;

    /** In metres: glass this near to the largest piece's plane is part of the pane. */
    private static final double THICKEST = 0.15;

    /** In metres: how deep a wall may be, and how far beside the glass it is looked for. */
    private static final double DEEPEST_REVEAL = 0.6;

    private static final double BESIDE = 0.25;

    /** Nothing for an element that lets no light in. */
    static Optional<Glazing> of(Element element) {
        List<Surface> clear =
                element.triangles().stream().filter(Glazing::isClear).toList();
        List<Surface> glass = switch (element.kind()) {
            case "window" -> clear.isEmpty() ? element.triangles() : clear;
            case "door", "plate" -> clear;
            default -> List.of();
        };
        if (glass.isEmpty()) {
            return Optional.empty();
        }
        Surface largest = Collections.max(glass, Comparator.comparingDouble(Surface::area));
        double[] origin = largest.rings().get(0);
        double[] normal = largest.normal();
        double[] across = across(normal);
        double[] up = Vectors.cross(normal, across);
        List<Coordinate> corners = new ArrayList<>();
        Set<Surface> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
        double depth = 0;
        for (Surface triangle : glass) {
            double[] t = triangle.rings().get(0);
            double off = IntStream.of(0, 3, 6)
                    .mapToDouble(at -> Math.abs(along(t, at, origin, normal)))
                    .max()
                    .orElseThrow();
            if (off <= THICKEST) {
                depth = Math.max(depth, off);
                IntStream.of(0, 3, 6)
                        .forEach(at ->
                                corners.add(new Coordinate(along(t, at, origin, across), along(t, at, origin, up))));
                replaced.add(triangle);
            }
        }
        Geometry hull = DouglasPeuckerSimplifier.simplify(
                new ConvexHull(corners.toArray(Coordinate[]::new), Rings.FACTORY).getConvexHull(), 0.002);
        if (!(hull instanceof Polygon outline) || outline.getArea() < SMALLEST) {
            return Optional.empty();
        }
        double[] flat = Rings.of(outline, 0).get(0);
        double[] ring = new double[flat.length];
        Arrays.setAll(ring, i -> origin[i % 3] + flat[i / 3 * 3] * across[i % 3] + flat[i / 3 * 3 + 1] * up[i % 3]);
        return Optional.of(new Glazing(
                element,
                new Surface(
                        SurfaceType.WINDOW, List.of(ring), null, clear.isEmpty() ? GLASS : largest.paint(), Map.of()),
                element.triangles().stream()
                        .filter(triangle -> !replaced.contains(triangle))
                        .toList(),
                depth));
    }

    /** The pane, facing its more open side, unless it is seen from neither. */
    Optional<Surface> outward(Outside outside) {
        Surface back = Outside.turned(pane);
        double front = openness(pane, outside);
        double behind = openness(back, outside);
        return Math.max(front, behind) == 0 ? Optional.empty() : Optional.of(front >= behind ? pane : back);
    }

    /** Whether the back of an outward pane is shut in, as that of a balcony's glass is not. */
    boolean closesRoom(Surface outward, Outside outside) {
        return openness(Outside.turned(outward), outside) < openness(outward, outside) / 4;
    }

    /** In metres from an outward pane to the facade: to the nearer of the wall's faces on its left and right. */
    double reveal(Surface outward, Outside outside) {
        double[] normal = outward.normal();
        double[] across = across(normal);
        double[] middle = before(outward, 0);
        double[] ring = outward.rings().get(0);
        double half = IntStream.range(0, ring.length / 3)
                .mapToDouble(i -> Math.abs(along(ring, 3 * i, middle, across)))
                .max()
                .orElseThrow();
        double[] inward = {-normal[0], -normal[1], -normal[2]};
        return DoubleStream.of(-half - BESIDE, half + BESIDE)
                .map(side -> {
                    double[] from = before(outward, DEEPEST_REVEAL);
                    Arrays.setAll(from, axis -> from[axis] + side * across[axis]);
                    return DEEPEST_REVEAL - outside.distance(from, inward, DEEPEST_REVEAL);
                })
                .filter(Double::isFinite)
                .min()
                .orElse(depth);
    }

    /** The place so many metres in front of a pane's middle. */
    static double[] before(Surface pane, double metres) {
        double[] ring = pane.rings().get(0);
        double[] normal = pane.normal();
        Bounds box = pane.bounds();
        double[] middle = {box.centreX(), box.centreY(), (box.minZ() + box.maxZ()) / 2};
        double off = along(middle, 0, ring, normal);
        Arrays.setAll(middle, axis -> middle[axis] + (metres - off) * normal[axis]);
        return middle;
    }

    /** From clear of the frame, whose mullion may stand in the middle. */
    private double openness(Surface side, Outside outside) {
        return outside.openness(before(side, depth + THICKEST), side.normal());
    }

    private static boolean isClear(Surface triangle) {
        return triangle.paint() != null && triangle.paint().transparency() > 0;
    }

    /** A level direction in the plane of a normal. */
    private static double[] across(double[] normal) {
        double length = Math.hypot(normal[0], normal[1]);
        return length < 0.01 ? new double[] {1, 0, 0} : new double[] {-normal[1] / length, normal[0] / length, 0};
    }

    private static double along(double[] xyz, int at, double[] origin, double[] axis) {
        return (xyz[at] - origin[0]) * axis[0]
                + (xyz[at + 1] - origin[1]) * axis[1]
                + (xyz[at + 2] - origin[2]) * axis[2];
    }
}
