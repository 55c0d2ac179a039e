package org.ridgeline.analysis.wind.flow;

import java.util.function.IntToDoubleFunction;

/** The open cells around a place, weighted to interpolate between their centres. */
public final class Probe {
    final int[] cells = new int[8];

    /** They add up to 1, or are all 0 deep inside a building. */
    final double[] weights = new double[8];

    Probe(Mesh mesh, double x, double y, double height) {
        this(mesh, new double[] {mesh.lattice.x.indexAt(x), mesh.lattice.y.indexAt(y), mesh.lattice.z.indexAt(height)});
    }

    /** At a place as {@link Axis#indexAt} gives it for each axis. */
    Probe(Mesh mesh, double[] index) {
        Lattice lattice = mesh.lattice;
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double weight = 1;
            double whole = 1;
            for (int axis = 0; axis < 3; axis++) {
                int after = (corner >> axis) & 1;
                int before = (int) index[axis];
                cells[corner] += (before + after) * lattice.strides[axis];
                weight *= 1e-6 + (after == 1 ? index[axis] - before : 1 - index[axis] + before);
                whole *= lattice.axis(axis).width(before + after);
            }
            weights[corner] = weight * mesh.volume[cells[corner]] / whole;
            sum += weights[corner];
        }
        for (int corner = 0; corner < 8 && sum > 0; corner++) {
            weights[corner] /= sum;
        }
    }

    /** Whether there is air around the place, as the mesh has it. */
    public boolean isOpen() {
        return read(cell -> 1) > 0;
    }

    /** Shares an amount among the cells of a field over the mesh. */
    public void add(double amount, float[] field) {
        for (int corner = 0; corner < 8; corner++) {
            field[cells[corner]] += (float) (weights[corner] * amount);
        }
    }

    double read(IntToDoubleFunction field) {
        double value = 0;
        for (int corner = 0; corner < 8; corner++) {
            value += weights[corner] * field.applyAsDouble(cells[corner]);
        }
        return value;
    }
}
