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
    static final int FLOATS = 7;

    /** The weight of a pulse that met leaves. */
    private static final float LEAFY_PULSE = 0.5f;

    /** A crown is so many times more blurred than a solid. */
    static final double BLUR = 2;

    private final double scale;
    private final double[] origin = new double[3];

    /** For x and y: the metres that rays lean for each metre of height, and by how much one may differ from that. */
    private final double[] lean = new double[2];

    private final double[] spread = new double[2];

    /** Where the rays cross the origin's height. */
    private final Envelope box = new Envelope();

    /** For x and y: how far to the side, on a level, a ray can be and still count. */
    private final double[] reach = new double[2];

    /** Rows, and columns. A row's rays are stored in one run, so narrow columns cost no time. */
    private final double perMetre;

    private final double columnsPerMetre;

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
        Arrays.setAll(reach, axis -> Evidence.REACH * Math.hypot(1, Math.abs(lean[axis]) + spread[axis]));
        perMetre = 1
                / Math.max(
                        0.7 * scale, Math.sqrt((box.getWidth() + 1) * (box.getHeight() + 1) / (3.0 * members.length)));
        columnsPerMetre = 2 * perMetre;
        columns = (int) (box.getWidth() * columnsPerMetre) + 1;
        rows = (int) (box.getHeight() * perMetre) + 1;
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
        int row = (int) ((crossings[2 * k + 1] - box.getMinY()) * perMetre);
        return row * columns + (int) ((crossings[2 * k] - box.getMinX()) * columnsPerMetre);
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
        return spread[axis] * Math.abs(z) + reach[axis] * size;
    }

    /** Gathers the rays that pass near a point of the other survey. */
    void gather(double pointX, double pointY, double pointZ, boolean blurred, NearRays near) {
        double size = blurred ? BLUR * scale : scale;
        double x = pointX - origin[0];
        double y = pointY - origin[1];
        double z = pointZ - origin[2];
        double u = x - lean[0] * z - box.getMinX();
        double v = y - lean[1] * z - box.getMinY();
        double across = margin(0, z, size);
        double up = margin(1, z, size);
        if (u + across < 0 || v + up < 0) {
            return;
        }
        int first = Math.max(0, (int) ((u - across) * columnsPerMetre));
        int last = Math.min(columns - 1, (int) ((u + across) * columnsPerMetre));
        int lastRow = Math.min(rows - 1, (int) ((v + up) * perMetre));
        for (int row = Math.max(0, (int) ((v - up) * perMetre)); row <= lastRow && first <= last; row++) {
            near.gather(
                    rays,
                    FLOATS * start[row * columns + first],
                    FLOATS * start[row * columns + last + 1],
                    (float) x,
                    (float) y,
                    (float) z,
                    (float) (1 / size));
        }
    }
}
