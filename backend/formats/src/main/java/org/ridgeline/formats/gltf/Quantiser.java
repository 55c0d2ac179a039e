package org.ridgeline.formats.gltf;

import java.util.Collection;

/** Rounds a mesh's vertices to small whole numbers, as KHR_mesh_quantization allows. One grid serves all primitives. */
final class Quantiser {
    private static final int MOST_STEPS = 65_534;
    private static final int NORMAL_STEPS = 127;

    private final double[] corner = new double[3];
    private final double step;

    /** The grid has the step that is asked for, or a wider one if sixteen bits do not reach across the mesh. */
    Quantiser(Collection<Primitive> primitives, double finestStep) {
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double high = Double.NEGATIVE_INFINITY;
            corner[axis] = Double.POSITIVE_INFINITY;
            for (Primitive primitive : primitives) {
                corner[axis] = Math.min(corner[axis], primitive.min(axis));
                high = Math.max(high, primitive.max(axis));
            }
            widest = Math.max(widest, high - corner[axis]);
        }
        step = Math.max(finestStep, widest / MOST_STEPS);
    }

    /** The node's matrix, column by column. All is given with z up. */
    double[] matrix(double[] origin, double[][] axes) {
        double[][] columns = {Primitive.yUp(axes[0]), Primitive.yUp(axes[2]), Primitive.yUp(axes[1])};
        double[] matrix = new double[16];
        System.arraycopy(Primitive.yUp(origin), 0, matrix, 12, 3);
        matrix[15] = 1;
        for (int column = 0; column < 3; column++) {
            for (int row = 0; row < 3; row++) {
                double unit = column == 2 ? -columns[column][row] : columns[column][row];
                matrix[4 * column + row] = step * unit;
                matrix[12 + row] += corner[column] * unit;
            }
        }
        return matrix;
    }

    int position(double value, int axis) {
        return (int) Math.round((value - corner[axis]) / step);
    }

    /** Three unsigned shorts and a spare one for each vertex. */
    Bytes positions(Bytes floats) {
        Bytes packed = new Bytes();
        for (int at = 0; at < floats.size(); at += 12) {
            packed.putInt(position(floats.floatAt(at), 0) | position(floats.floatAt(at + 4), 1) << 16)
                    .putInt(position(floats.floatAt(at + 8), 2));
        }
        return packed;
    }

    /** Three signed bytes and a spare one for each vertex. */
    static Bytes normals(Bytes floats) {
        Bytes packed = new Bytes();
        for (int at = 0; at < floats.size(); at += 12) {
            int normal = 0;
            for (int axis = 0; axis < 3; axis++) {
                normal |= (Math.round(NORMAL_STEPS * floats.floatAt(at + 4 * axis)) & 0xFF) << (8 * axis);
            }
            packed.putInt(normal);
        }
        return packed;
    }

    /** An unsigned short and a spare one for each vertex. */
    static Bytes wholeNumbers(Bytes floats) {
        Bytes packed = new Bytes();
        for (int at = 0; at < floats.size(); at += 4) {
            packed.putInt((int) floats.floatAt(at));
        }
        return packed;
    }
}
