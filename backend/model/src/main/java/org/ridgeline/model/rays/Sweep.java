package org.ridgeline.model.rays;

import java.util.Arrays;
import org.ridgeline.model.geometry.Bounds;

/**
 * Casts parallel rays from many neighbouring points at once. The points are sorted into a grid as the light sees them,
 * and each triangle tests those behind it. The answer is that of single rays, as no point is moved to a pixel. One
 * thread uses it.
 */
public final class Sweep {
    /** In metres: what lies nearer than this to a point does not shade it. */
    public static final float NEAR = 1e-3f;

    /** In metres: triangles overlap by this, so that no ray slips between two. */
    private static final float OVERLAP = 2e-5f;

    private static final float SHADED = Float.POSITIVE_INFINITY;

    /** The side of the square of cells whose deepest point is noted, as a power of two. */
    private static final int BLOCK = 2;

    private final Bounds bounds;
    private final float[] points;
    private final int[] cellOf;

    /** Across the light, upward and toward the light, three per point, in the order of the cells. */
    private final float[] seen;

    private final int[] sorted;
    private final int[] starts;
    private final float[] deepest;
    private final float[] axes = new float[9];
    private int columns;
    private int rows;
    private int blockColumns;
    private float left;
    private float bottom;
    private float scale;

    /** The points are x, y, z triples within a few hundred metres of each other. */
    public Sweep(double[] xyz) {
        bounds = Bounds.of(xyz);
        double[] origin = {bounds.centreX(), bounds.centreY(), bounds.minZ()};
        points = new float[xyz.length];
        for (int i = 0; i < xyz.length; i++) {
            points[i] = (float) (xyz[i] - origin[i % 3]);
        }
        cellOf = new int[xyz.length / 3];
        seen = new float[xyz.length];
        sorted = new int[cellOf.length];
        starts = new int[3 * cellOf.length + 8];
        deepest = new float[starts.length];
    }

    /** Clears {@code lit} for each point that the scene hides from a light in the unit direction (dx, dy, dz). */
    public void cast(RayScene scene, double dx, double dy, double dz, boolean[] lit) {
        double level = Math.hypot(dx, dy);
        double cos = level == 0 ? 1 : dx / level;
        double sin = level == 0 ? 0 : dy / level;
        double[] frame = {-sin, cos, 0, -dz * cos, -dz * sin, level, dx, dy, dz};
        for (int i = 0; i < 9; i++) {
            axes[i] = (float) frame[i];
        }
        int count = sort(lit);
        if (count > 0) {
            scene.shade(this);
        }
        for (int i = 0; i < count; i++) {
            lit[sorted[i]] = seen[3 * i + 2] != SHADED;
        }
    }

    /** Lays a grid of about one cell per point over the points' box, and sorts the lit ones into it by counting. */
    private int sort(boolean[] lit) {
        float halfX = (float) (bounds.maxX() - bounds.minX()) / 2 + 0.01f;
        float halfY = (float) (bounds.maxY() - bounds.minY()) / 2 + 0.01f;
        float width = 2 * (Math.abs(axes[0]) * halfX + Math.abs(axes[1]) * halfY);
        left = -width / 2;
        bottom = -Math.abs(axes[3]) * halfX - Math.abs(axes[4]) * halfY - 0.01f;
        float height = -2 * bottom + axes[5] * (float) (bounds.maxZ() - bounds.minZ());
        scale = (float) Math.min(Math.sqrt(cellOf.length / (width * height)), cellOf.length / (width + height));
        columns = (int) (width * scale) + 1;
        rows = (int) (height * scale) + 1;
        blockColumns = (columns >> BLOCK) + 1;
        int cells = columns * rows;
        Arrays.fill(starts, 0, cells + 2, 0);
        Arrays.fill(deepest, 0, blockColumns * ((rows >> BLOCK) + 1), SHADED);
        for (int i = 0; i < cellOf.length; i++) {
            if (lit[i]) {
                int column = (int) ((across(points[3 * i], points[3 * i + 1]) - left) * scale);
                int row = (int) ((along(3, points[3 * i], points[3 * i + 1], points[3 * i + 2]) - bottom) * scale);
                float depth = along(6, points[3 * i], points[3 * i + 1], points[3 * i + 2]);
                int block = (row >> BLOCK) * blockColumns + (column >> BLOCK);
                deepest[block] = Math.min(deepest[block], depth);
                cellOf[i] = row * columns + column;
                starts[cellOf[i] + 2]++;
            }
        }
        for (int cell = 2; cell < cells + 2; cell++) {
            starts[cell] += starts[cell - 1];
        }
        for (int i = 0; i < cellOf.length; i++) {
            if (lit[i]) {
                int at = starts[cellOf[i] + 1]++;
                sorted[at] = i;
                seen[3 * at] = across(points[3 * i], points[3 * i + 1]);
                seen[3 * at + 1] = along(3, points[3 * i], points[3 * i + 1], points[3 * i + 2]);
                seen[3 * at + 2] = along(6, points[3 * i], points[3 * i + 1], points[3 * i + 2]) + NEAR;
            }
        }
        return starts[cells];
    }

    /** Whether a point may lie behind a box, whose six limits are measured from an origin. */
    boolean mayBeShadedBy(float[] box, int at, double originX, double originY, double originZ) {
        float halfX = (box[at + 3] - box[at]) / 2;
        float halfY = (box[at + 4] - box[at + 1]) / 2;
        float halfZ = (box[at + 5] - box[at + 2]) / 2;
        float x = box[at] + halfX + (float) (originX - bounds.centreX());
        float y = box[at + 1] + halfY + (float) (originY - bounds.centreY());
        float z = box[at + 2] + halfZ + (float) (originZ - bounds.minZ());
        float u = (across(x, y) - left) * scale;
        float v = (along(3, x, y, z) - bottom) * scale;
        float halfU = reach(0, halfX, halfY, halfZ) * scale;
        float halfV = reach(3, halfX, halfY, halfZ) * scale;
        if (u + halfU < 0 || v + halfV < 0 || u - halfU >= columns || v - halfV >= rows) {
            return false;
        }
        float front = along(6, x, y, z) + reach(6, halfX, halfY, halfZ);
        int firstColumn = Math.max(0, (int) (u - halfU)) >> BLOCK;
        int lastColumn = Math.min(columns - 1, (int) (u + halfU)) >> BLOCK;
        int lastRow = Math.min(rows - 1, (int) (v + halfV)) >> BLOCK;
        for (int row = Math.max(0, (int) (v - halfV)) >> BLOCK; row <= lastRow; row++) {

            for (int column = firstColumn; column <= lastColumn; column++) {
                if (deepest[row * blockColumns + column] < front) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Shades the points behind a triangle, whose corners are measured from an origin. */
    void shade(float[] corners, int at, double originX, double originY, double originZ, boolean closed) {
        float x = (float) (originX - bounds.centreX());
        float y = (float) (originY - bounds.centreY());
        float z = (float) (originZ - bounds.minZ());
        float au = across(corners[at] + x, corners[at + 1] + y);
        float av = along(3, corners[at] + x, corners[at + 1] + y, corners[at + 2] + z);
        float bu = across(corners[at + 3] + x, corners[at + 4] + y) - au;
        float bv = along(3, corners[at + 3] + x, corners[at + 4] + y, corners[at + 5] + z) - av;
        float cu = across(corners[at + 6] + x, corners[at + 7] + y) - au;
        float cv = along(3, corners[at + 6] + x, corners[at + 7] + y, corners[at + 8] + z) - av;
        float area = bu * cv - bv * cu;
        if ((closed ? area : Math.abs(area)) < 1e-6f) {
            return;
        }
        float aw = along(6, corners[at] + x, corners[at + 1] + y, corners[at + 2] + z);
        float bw = along(6, corners[at + 3] + x, corners[at + 4] + y, corners[at + 5] + z) - aw;
        float cw = along(6, corners[at + 6] + x, corners[at + 7] + y, corners[at + 8] + z) - aw;
        float front = aw + Math.max(0, Math.max(bw, cw));
        int firstColumn = Math.max(0, (int) ((au + Math.min(0, Math.min(bu, cu)) - left) * scale));
        int lastColumn = Math.min(columns - 1, (int) ((au + Math.max(0, Math.max(bu, cu)) - left) * scale));
        int firstRow = Math.max(0, (int) ((av + Math.min(0, Math.min(bv, cv)) - bottom) * scale));
        int lastRow = Math.min(rows - 1, (int) ((av + Math.max(0, Math.max(bv, cv)) - bottom) * scale));
        float inverse = 1 / area;
        float margin = OVERLAP * (Math.abs(bu) + Math.abs(bv) + Math.abs(cu) + Math.abs(cv)) * Math.abs(inverse);
        for (int row = firstRow; row <= lastRow && firstColumn <= lastColumn; row++) {
            int end = 3 * starts[row * columns + lastColumn + 1];
            for (int i = 3 * starts[row * columns + firstColumn]; i < end; i += 3) {
                if (seen[i + 2] < front) {
                    float u = seen[i] - au;
                    float v = seen[i + 1] - av;
                    float s = (u * cv - v * cu) * inverse;
                    float t = (v * bu - u * bv) * inverse;
                    // One branch for four tests: the sign bits.
                    int outside = Float.floatToRawIntBits(s + margin)
                            | Float.floatToRawIntBits(t + margin)
                            | Float.floatToRawIntBits(1 + margin - s - t)
                            | Float.floatToRawIntBits(aw + s * bw + t * cw - seen[i + 2]);
                    if (outside >= 0) {
                        seen[i + 2] = SHADED;
                    }
                }
            }
        }
    }

    private float across(float x, float y) {
        return axes[0] * x + axes[1] * y;
    }

    private float along(int axis, float x, float y, float z) {
        return axes[axis] * x + axes[axis + 1] * y + axes[axis + 2] * z;
    }

    private float reach(int axis, float x, float y, float z) {
        return Math.abs(axes[axis]) * x + Math.abs(axes[axis + 1]) * y + Math.abs(axes[axis + 2]) * z;
    }
}
