package org.ridgeline.analysis.wind.flow;

import java.util.stream.IntStream;

/** The numbering of a box of cells with a layer of boundary cells around it. Upward is fastest. */
final class Lattice {
    final Axis x;
    final Axis y;
    final Axis z;

    /** How far apart neighbours are numbered along x, y and z. */
    final int[] strides;

    final int size;

    /** The numbers of the boundary cells under each column. */
    final int[] columns;

    Lattice(Axis x, Axis y, Axis z) {
        this.x = x;
        this.y = y;
        this.z = z;
        strides = new int[] {(y.count + 2) * (z.count + 2), z.count + 2, 1};
        size = (x.count + 2) * strides[0];
        columns = columnsToward(1, 1);
    }

    /** The columns, in the order in which a wind with these components passes them. */
    int[] columnsToward(double alongX, double alongY) {
        return IntStream.range(0, x.count * y.count)
                .map(n -> cell(
                        alongX >= 0 ? 1 + n / y.count : x.count - n / y.count,
                        alongY >= 0 ? 1 + n % y.count : y.count - n % y.count,
                        0))
                .toArray();
    }

    Axis axis(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    int cell(int i, int j, int k) {
        return i * strides[0] + j * strides[1] + k;
    }

    /** A cell's number along an axis. */
    int along(int axis, int cell) {
        return cell / strides[axis] % (axis(axis).count + 2);
    }

    float[] field() {
        return new float[size];
    }

    /** A field for each axis. A value that belongs to a face is kept with the cell after it. */
    float[][] fields() {
        return new float[3][size];
    }
}
