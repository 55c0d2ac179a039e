package org.ridgeline.survey.changes;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/**
 * Nearly parallel rays in a grid of voxels that lean with them. A ray stays in one column of such voxels, so it is stored
 * once and not in every voxel that it crosses. Safe for concurrent reading.
 */
final class Bundle {
    /** Each ray is its end, its unit direction and its weight. */
    private static final int FLOATS = 7;

    /** In metres at the paper's spacing: a ray that ends this near to a point's plane ends on it. */
    private static final double ON_PLANE = 0.25;

    /** Of a pulse that met leaves, and of the emptiness that any ray gives to a place in a crown. */
    private static final float LEAFY_PULSE = 0.5f;

    private static final double THROUGH_LEAVES = 0.2;

    /** A crown is so many times more blurred than a solid. */
    static final double BLUR = 2;

    private final double scale;
    private final double[] origin = new double[3];

    /** For x and y: the metres that rays lean for each metre of height, and by how much one may differ from that. */
    private final double[] lean = new double[2];

    private final double[] spread = new double[2];

    /** Where the rays cross the origin's height. */
    private final Envelope box = new Envelope();

    private final double cell;
    private final int columns;
    private final int rows;
    private final int[] start;
    private final float[] rays;

    Bundle(PointCloud points, float[] toSensor, int[] members, double scale) {
        this.scale = scale;
        for (int i : members) {
            origin[2] += points.z(i) / members.length;
            lean[0] += lean(toSensor, i, 0) / members.length;
            lean[1] += lean(toSensor, i, 1) / members.length;
        }
        origin[0] = points.x(members[0]);
        origin[1] = points.y(members[0]);
        float[] crossings = new float[2 * members.length];
        for (int k = 0; k < members.length; k++) {
            int i = members[k];
            for (int axis = 0; axis < 2; axis++) {
                double own = lean(toSensor, i, axis);
                spread[axis] = Math.max(spread[axis], Math.abs(own - lean[axis]));
                crossings[2 * k + axis] = (float)
                        ((axis == 0 ? points.x(i) : points.y(i)) - origin[axis] - own * (points.z(i) - origin[2]));
            }
            box.expandToInclude(crossings[2 * k], crossings[2 * k + 1]);
        }
        cell = Math.max(0.7 * scale, Math.sqrt((box.getWidth() + 1) * (box.getHeight() + 1) / (6.0 * members.length)));
        columns = (int) (box.getWidth() / cell) + 1;
        rows = (int) (box.getHeight() / cell) + 1;
        start = new int[columns * rows + 1];
        rays = new float[FLOATS * members.length];
        for (int k = 0; k < members.length; k++) {
            start[cellOf(crossings, k)]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        for (int k = members.length - 1; k >= 0; k--) {
            store(points, toSensor, members[k], FLOATS * --start[cellOf(crossings, k)]);
        }
    }

    static double lean(float[] toSensor, int point, int axis) {
        return (double) toSensor[3 * point + axis] / toSensor[3 * point + 2];
    }

    private int cellOf(float[] crossings, int k) {
        int row = (int) ((crossings[2 * k + 1] - box.getMinY()) / cell);
        return row * columns + (int) ((crossings[2 * k] - box.getMinX()) / cell);
    }

    private void store(PointCloud points, float[] toSensor, int i, int at) {
        double length = Rings.length(new double[] {toSensor[3 * i], toSensor[3 * i + 1], toSensor[3 * i + 2]});
        rays[at] = (float) (points.x(i) - origin[0]);
        rays[at + 1] = (float) (points.y(i) - origin[1]);
        rays[at + 2] = (float) (points.z(i) - origin[2]);
        for (int axis = 0; axis < 3; axis++) {
            rays[at + 3 + axis] = (float) (-toSensor[3 * i + axis] / length);
        }
        rays[at + 6] = points.returnCount(i) > 1 || PointClass.isVegetation(points.pointClass(i)) ? LEAFY_PULSE : 1;
    }

    /** Whether any ray may pass near a box. */
    boolean passes(Bounds space) {
        Envelope seen = new Envelope();
        for (double z : new double[] {space.minZ() - origin[2], space.maxZ() - origin[2]}) {
            Envelope level = space.envelope();
            level.translate(-origin[0] - lean[0] * z, -origin[1] - lean[1] * z);
            level.expandBy(margin(0, z, BLUR * scale), margin(1, z, BLUR * scale));
            seen.expandToInclude(level);
        }
        return seen.intersects(box);
    }

    private double margin(int axis, double z, double size) {
        double steepest = Math.abs(lean[axis]) + spread[axis];
        return spread[axis] * Math.abs(z) + Evidence.REACH * size * Math.sqrt(1 + steepest * steepest);
    }

    /** Adds what the rays say about a point of the other survey. */
    void weigh(Shapes shapes, int point, Evidence evidence) {
        Shapes.Kind kind = shapes.kind(point);
        double size = kind == Shapes.Kind.VEGETATION ? BLUR * scale : scale;
        double x = shapes.points.x(point) - origin[0];
        double y = shapes.points.y(point) - origin[1];
        double z = shapes.points.z(point) - origin[2];
        double u = x - lean[0] * z - box.getMinX();
        double v = y - lean[1] * z - box.getMinY();
        double across = margin(0, z, size);
        double up = margin(1, z, size);
        int first = (int) Math.max(0, (u - across) / cell);
        int last = (int) Math.min(columns - 1, Math.floor((u + across) / cell));
        int lastRow = (int) Math.min(rows - 1, Math.floor((v + up) / cell));
        double shrink = 1 / size;
        for (int row = (int) Math.max(0, (v - up) / cell); row <= lastRow && first <= last; row++) {
            int end = FLOATS * start[row * columns + last + 1];
            for (int at = FLOATS * start[row * columns + first]; at < end; at += FLOATS) {
                double dx = (x - rays[at]) * shrink;
                double dy = (y - rays[at + 1]) * shrink;
                double dz = (z - rays[at + 2]) * shrink;
                double along = dx * rays[at + 3] + dy * rays[at + 4] + dz * rays[at + 5];
                double squared = Math.abs(dx * dx + dy * dy + dz * dz - along * along);
                if (squared >= Evidence.REACH * Evidence.REACH || along > 1) {
                    continue;
                }
                if (kind == Shapes.Kind.VEGETATION) {
                    evidence.add(
                            THROUGH_LEAVES * rays[at + 6] * Evidence.empty(along, squared),
                            Evidence.occupied(along, squared));
                } else if (kind == Shapes.Kind.ROUGH) {
                    evidence.add(
                            rays[at + 6] * Evidence.empty(along, squared),
                            rays[at + 6] * Evidence.occupied(along, squared));
                } else {
                    double nx = shapes.normal(point, 0);
                    double ny = shapes.normal(point, 1);
                    double nz = shapes.normal(point, 2);
                    weighOnPlane(
                            nx * dx + ny * dy + nz * dz,
                            nx * rays[at + 3] + ny * rays[at + 4] + nz * rays[at + 5],
                            along,
                            squared,
                            rays[at + 6],
                            evidence);
                }
            }
        }
    }

    /**
     * A ray that ends on a point's plane confirms it. Any other empties it only by piercing the plane near the point, which
     * a ray that grazes a wall or a roof does not.
     *
     * @param offset from the ray's end to the plane
     * @param cosine between the ray and the plane's normal
     */
    private static void weighOnPlane(
            double offset, double cosine, double along, double squared, double weight, Evidence evidence) {
        if (Math.abs(offset) < ON_PLANE) {
            evidence.add(0, Evidence.occupied(along, squared));
        } else if (offset * cosine < 0) {
            double pierced = offset / cosine - along;
            evidence.add(weight * Evidence.empty(along, squared + pierced * pierced), 0);
        }
    }
}
