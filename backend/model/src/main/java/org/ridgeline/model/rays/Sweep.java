package org.ridgeline.model.rays;

import java.util.Arrays;
import org.ridgeline.model.geometry.Bounds;

/**
 * Casts parallel rays from many neighbouring points at once. The points are sorted into a grid as the light sees them,
 * and each triangle tests those behind it. The answer is that of single rays, as no point is moved to a pixel. One
 * thread uses it.
 *
 * <p>In the light's frame, u runs across in columns of the grid, v upward in its rows, and w toward the light in metres.
 */
public final class Sweep {
    /** In metres: what lies nearer than this to a point does not shade it. */
    public static final float NEAR = 1e-3f;

    /** In cells: triangles overlap by this, so that no ray slips between two. */
    private static final float OVERLAP = 4e-5f;

    /** Cells are this many times as tall as wide: a stretch of a row is read at once, but each row has its cost. */
    private static final float TALL = 8;

    private static final float POINTS_PER_CELL = 2;

    /** How many points' bits are taken at once. */
    private static final int RUN = 63;

    private final Bounds bounds;
    private final int size;
    private final float[][] points = new float[3][];

    /** u, v and w of each point, first in the points' order and then in the cells'. */
    private final float[][] projected = new float[3][];

    private final float[] seen;
    private final int[] sorted;
    private final int[] cellOf;
    private final int[] starts;

    /** A bit for each sorted point that is still lit. */
    private final long[] open;

    private final int[] facing = new int[64];

    /** The rows of the matrix that gives u, v and w, each with its offset. */
    private final float[] frame = new float[12];

    private int columns;
    private int rows;

    /** The points are x, y, z triples within a few hundred metres of each other. */
    public Sweep(double[] xyz) {
        bounds = Bounds.of(xyz);
        size = xyz.length / 3;
        double[] origin = {bounds.centreX(), bounds.centreY(), bounds.minZ()};
        Arrays.setAll(points, axis -> new float[size]);
        Arrays.setAll(projected, axis -> new float[size]);
        for (int i = 0; i < xyz.length; i++) {
            points[i % 3][i / 3] = (float) (xyz[i] - origin[i % 3]);
        }
        seen = new float[xyz.length];
        sorted = new int[size];
        cellOf = new int[size];
        starts = new int[3 * size + 8];
        open = new long[size / 64 + 2];
    }

    /** Clears {@code lit} for each point that the scene hides from a light in the unit direction (dx, dy, dz). */
    public void cast(RayScene scene, double dx, double dy, double dz, boolean[] lit) {
        aim(dx, dy, dz);
        int count = sort(lit);
        if (count > 0) {
            scene.shade(this);
        }
        Arrays.fill(lit, false);
        for (int from = 0; from < count; from += RUN) {
            for (long left = openFrom(from, count); left != 0; left &= left - 1) {
                lit[sorted[from + Long.numberOfTrailingZeros(left)]] = true;
            }
        }
    }

    /** Lays the grid over the points' box, and projects them. */
    private void aim(double dx, double dy, double dz) {
        double level = Math.hypot(dx, dy);
        double cos = level == 0 ? 1 : dx / level;
        double sin = level == 0 ? 0 : dy / level;
        double halfX = (bounds.maxX() - bounds.minX()) / 2 + 0.01;
        double halfY = (bounds.maxY() - bounds.minY()) / 2 + 0.01;
        double width = 2 * (Math.abs(sin) * halfX + Math.abs(cos) * halfY);
        double below = Math.abs(dz) * (Math.abs(cos) * halfX + Math.abs(sin) * halfY) + 0.01;
        double height = 2 * below + level * (bounds.maxZ() - bounds.minZ());
        double perU = Math.min(Math.sqrt(TALL * size / POINTS_PER_CELL / (width * height)), size / (width + height));
        double perV = perU / TALL;
        double[] matrix = {
            -sin * perU,
            cos * perU,
            0,
            width / 2 * perU,
            -dz * cos * perV,
            -dz * sin * perV,
            level * perV,
            below * perV,
            dx,
            dy,
            dz,
            0
        };
        for (int i = 0; i < 12; i++) {
            frame[i] = (float) matrix[i];
        }
        columns = (int) (width * perU) + 1;
        rows = (int) (height * perV) + 1;
        for (int axis = 0; axis < 3; axis++) {
            project(points[0], points[1], points[2], 4 * axis, projected[axis]);
        }
    }

    private void project(float[] x, float[] y, float[] z, int row, float[] result) {
        float a = frame[row];
        float b = frame[row + 1];
        float c = frame[row + 2];
        float d = frame[row + 3];
        for (int i = 0; i < result.length; i++) {
            result[i] = a * x[i] + b * y[i] + c * z[i] + d;
        }
    }

    /** Sorts the lit points into the cells by counting, and returns how many there are. */
    private int sort(boolean[] lit) {
        float[] u = projected[0];
        float[] v = projected[1];
        float[] w = projected[2];
        int cells = columns * rows;
        Arrays.fill(starts, 0, cells + 2, 0);

        for (int i = 0; i < size; i++) {
            cellOf[i] = ((int) v[i]) * columns + (int) u[i];
            if (lit[i]) {
                starts[cellOf[i] + 2]++;
            }
        }
        for (int cell = 2; cell < cells + 2; cell++) {
            starts[cell] += starts[cell - 1];
        }
        for (int i = 0; i < size; i++) {
            if (lit[i]) {
                int at = starts[cellOf[i] + 1]++;
                sorted[at] = i;
                seen[3 * at] = u[i];
                seen[3 * at + 1] = v[i];
                seen[3 * at + 2] = w[i] + NEAR;
            }
        }
        Arrays.fill(open, -1L);
        return starts[cells];
    }

    /** Whether a point that is still lit may lie behind a box, whose six limits are measured from an origin. */
    boolean mayBeShadedBy(float[] box, int at, double originX, double originY, double originZ) {
        float halfX = (box[at + 3] - box[at]) / 2;
        float halfY = (box[at + 4] - box[at + 1]) / 2;
        float halfZ = (box[at + 5] - box[at + 2]) / 2;
        float x = box[at] + halfX + (float) (originX - bounds.centreX());
        float y = box[at + 1] + halfY + (float) (originY - bounds.centreY());
        float z = box[at + 2] + halfZ + (float) (originZ - bounds.minZ());
        float u = along(0, x, y, z);
        float v = along(4, x, y, z);
        float halfU = reach(0, halfX, halfY, halfZ);
        float halfV = reach(4, halfX, halfY, halfZ);
        if (u + halfU < 0 || v + halfV < 0 || u - halfU >= columns || v - halfV >= rows) {
            return false;
        }
        float front = along(8, x, y, z) + reach(8, halfX, halfY, halfZ);
        int firstColumn = Math.max(0, (int) (u - halfU));
        int lastColumn = Math.min(columns - 1, (int) (u + halfU));
        int lastRow = Math.min(rows - 1, (int) (v + halfV));
        for (int row = Math.max(0, (int) (v - halfV)); row <= lastRow; row++) {
            int from = starts[row * columns + firstColumn];
            int to = starts[row * columns + lastColumn + 1];
            for (; from < to; from += RUN) {
                for (long left = openFrom(from, to); left != 0; left &= left - 1) {
                    if (seen[3 * (from + Long.numberOfTrailingZeros(left)) + 2] < front) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A bit for each lit point from one to before another, but for at most a run of them. */
    private long openFrom(int from, int to) {
        long both = (open[from >> 6] >>> from) | ((open[(from >> 6) + 1] << 1) << ~from);
        return both & ((1L << Math.min(RUN, to - from)) - 1);
    }

    /** Shades the points behind some of {@link ShadowCasters}' faces, which are measured from an origin. Those facing away are passed over. */
    void shade(float[] faces, int first, int count, double originX, double originY, double originZ) {
        float x = (float) (originX - bounds.centreX());
        float y = (float) (originY - bounds.centreY());
        float z = (float) (originZ - bounds.minZ());
        for (int start = first; start < first + count; start += facing.length) {
            int found = 0;
            for (int i = start; i < Math.min(first + count, start + facing.length); i++) {
                int at = ShadowCasters.STRIDE * i;
                facing[found] = at;
                found += ~bits(along(8, faces[at + 11], faces[at + 12], faces[at + 13]) + 1e-6f) >>> 31;
            }
            for (int i = 0; i < found; i++) {
                shade(faces, facing[i], x, y, z);
            }
        }
    }

    private void shade(float[] c, int at, float x, float y, float z) {
        float au = along(0, c[at] + x, c[at + 1] + y, c[at + 2] + z);
        float av = along(4, c[at] + x, c[at + 1] + y, c[at + 2] + z);
        float bu = along(0, c[at + 3] + x, c[at + 4] + y, c[at + 5] + z);
        float bv = along(4, c[at + 3] + x, c[at + 4] + y, c[at + 5] + z);
        float cu = along(0, c[at + 6] + x, c[at + 7] + y, c[at + 8] + z);
        float cv = along(4, c[at + 6] + x, c[at + 7] + y, c[at + 8] + z);
        float ds = c[at + 9];
        float dt = c[at + 10];
        float du = au + ds * (bu - au) + dt * (cu - au);
        float dv = av + ds * (bv - av) + dt * (cv - av);
        int firstColumn = Math.max(0, (int) least(au, bu, cu, du));
        int lastColumn = Math.min(columns - 1, (int) greatest(au, bu, cu, du));
        int firstRow = Math.max(0, (int) least(av, bv, cv, dv));
        int lastRow = Math.min(rows - 1, (int) greatest(av, bv, cv, dv));
        float area = (bu - au) * (cv - av) - (bv - av) * (cu - au);
        if (firstColumn > lastColumn || firstRow > lastRow || Math.abs(area) < 1e-7f) {
            return;
        }
        float aw = along(8, c[at] + x, c[at + 1] + y, c[at + 2] + z);
        float bw = along(8, c[at + 3] + x, c[at + 4] + y, c[at + 5] + z) - aw;
        float cw = along(8, c[at + 6] + x, c[at + 7] + y, c[at + 8] + z) - aw;
        float inverse = 1 / area;
        float su = (cv - av) * inverse;
        float sv = (au - cu) * inverse;
        float tu = (av - bv) * inverse;
        float tv = (bu - au) * inverse;
        float margin = OVERLAP * (Math.abs(su) + Math.abs(tu) + (Math.abs(sv) + Math.abs(tv)) / TALL);
        float limitB = dt * (1 + margin);
        float limitC = ds * (1 + margin);
        float[] seen = this.seen;
        for (int row = firstRow; row <= lastRow; row++) {
            int from = starts[row * columns + firstColumn];
            int to = starts[row * columns + lastColumn + 1];
            do {
                long shaded = 0;
                for (long left = openFrom(from, to); left != 0; left &= left - 1) {
                    int bit = Long.numberOfTrailingZeros(left);
                    int i = 3 * (from + bit);
                    float u = seen[i] - au;
                    float v = seen[i + 1] - av;
                    float s = u * su + v * sv;
                    float t = u * tu + v * tv;
                    // No branch: the point is outside or in front if any of five numbers has its sign bit.
                    int signs = bits(s + margin)
                            | bits(t + margin)
                            | bits(limitB - s * dt + t * (ds - 1))
                            | bits(limitC - t * ds + s * (dt - 1))
                            | bits(aw + s * bw + t * cw - seen[i + 2]);
                    shaded |= (long) (~signs >>> 31) << bit;
                }
                open[from >> 6] &= ~(shaded << from);
                open[(from >> 6) + 1] &= ~((shaded >>> 1) >>> ~from);
                from += RUN;
            } while (from < to);
        }
    }

    /** Right unless it is negative, and then some negative number. */
    private static float least(float a, float b, float c, float d) {
        return Float.intBitsToFloat(Math.min(Math.min(bits(a), bits(b)), Math.min(bits(c), bits(d))));
    }

    /** Right unless it is negative, and then some negative number. */
    private static float greatest(float a, float b, float c, float d) {
        return Float.intBitsToFloat(Math.max(Math.max(bits(a), bits(b)), Math.max(bits(c), bits(d))));
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private float along(int row, float x, float y, float z) {
        return frame[row] * x + frame[row + 1] * y + frame[row + 2] * z + frame[row + 3];
    }

    private float reach(int row, float x, float y, float z) {
        return Math.abs(frame[row]) * x + Math.abs(frame[row + 1]) * y + Math.abs(frame[row + 2]) * z;
    }
}
