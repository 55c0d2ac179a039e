package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves the pressure's equation, which is 0 on the boundaries, by V-cycles. Each coarser level joins only the cells that are
 * narrow along an axis, so that flat and long cells converge as cubes do.
 */
final class Multigrid {
    private static final int COARSEST_CELLS = 30;
    private static final int SWEEPS = 2;
    private static final int COARSEST_SWEEPS = 8;

    private final Lattice lattice;

    /** Of each face: the flux that a difference of 1 drives through it. */
    final float[][] conductance;

    final float[] source;
    final float[] solution;
    private final float[] inverse;
    private final @Nullable Multigrid coarser;

    /** For each column and each layer, those of the coarser level that hold it. */
    private final int[] parentColumn;

    private final int[] parentLayer;

    /** {@code cell} is the usual width of this level's cells. */
    Multigrid(Lattice lattice, double cell) {
        this.lattice = lattice;
        conductance = lattice.fields();
        source = lattice.field();
        solution = lattice.field();
        inverse = lattice.field();
        double least = 1.45 * cell;
        Lattice parent = new Lattice(lattice.x.joined(least), lattice.y.joined(least), lattice.z.joined(cell));
        coarser = lattice.columns.length * lattice.z.count <= COARSEST_CELLS ? null : new Multigrid(parent, 2 * cell);
        parentColumn = Arrays.stream(lattice.columns)
                .map(column -> parent.cell(
                        parent.x.cellAt(lattice.x.centre(lattice.along(0, column))),
                        parent.y.cellAt(lattice.y.centre(lattice.along(1, column))),
                        0))
                .toArray();
        parentLayer = new int[lattice.z.count + 1];
        Arrays.setAll(parentLayer, k -> parent.z.cellAt(lattice.z.centre(k)));
    }

    /** Takes up new conductances. */
    void prepare() {
        int sx = lattice.strides[0];
        int sy = lattice.strides[1];
        for (int column : lattice.columns) {
            for (int c = column + 1; c <= column + lattice.z.count; c++) {
                float sum = conductance[0][c]
                        + conductance[0][c + sx]
                        + conductance[1][c]
                        + conductance[1][c + sy]
                        + conductance[2][c]
                        + conductance[2][c + 1];
                inverse[c] = sum > 0 ? 1 / sum : 0;
            }
        }
        if (coarser != null) {
            for (int axis = 0; axis < 3; axis++) {
                gather(axis, coarser);
            }
            coarser.prepare();
        }
    }

    /** A coarse face conducts as its parts do, over the longer way between its own cells. */
    private void gather(int axis, Multigrid parent) {
        Axis fine = lattice.axis(axis);
        Axis coarse = parent.lattice.axis(axis);
        float[] shares = new float[fine.count + 2];
        for (int i = 1; i <= fine.count + 1; i++) {
            int face = i > fine.count ? coarse.count + 1 : coarse.cellAt(fine.centre(i));
            shares[i] = coarse.start(face) == fine.start(i) ? (float) (fine.step(i) / coarse.step(face)) : 0;
        }
        float[] from = conductance[axis];
        float[] to = parent.conductance[axis];
        Arrays.fill(to, 0);
        for (int n = 0; n < lattice.columns.length; n++) {
            int column = lattice.columns[n];
            int first = lattice.along(axis, column);
            for (int k = 1; k <= lattice.z.count; k++) {
                int i = axis == 2 ? k : first;
                int holder = parentColumn[n] + parentLayer[k];
                to[holder] += shares[i] * from[column + k];
                if (i == fine.count) {
                    to[holder + parent.lattice.strides[axis]] +=
                            shares[i + 1] * from[column + k + lattice.strides[axis]];
                }
            }
        }
    }

    /** One cycle from a solution of 0. */
    void cycle() {
        Arrays.fill(solution, 0);
        for (int sweep = 0; sweep < (coarser == null ? COARSEST_SWEEPS : SWEEPS); sweep++) {
            for (int column : lattice.columns) {
                smooth(column);
            }
        }
        if (coarser == null) {
            return;
        }
        Arrays.fill(coarser.source, 0);
        for (int n = 0; n < parentColumn.length; n++) {
            restrict(lattice.columns[n], coarser.source, parentColumn[n]);
        }
        coarser.cycle();
        for (int n = 0; n < parentColumn.length; n++) {
            prolong(lattice.columns[n], coarser.solution, parentColumn[n]);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int n = parentColumn.length - 1; n >= 0; n--) {
                smooth(lattice.columns[n]);
            }
        }
    }

    private void smooth(int column) {
        float[] gz = conductance[2];
        float below = 0;
        for (int c = column + 1; c <= column + lattice.z.count; c++) {
            below = sent(c) * inverse[c] + gz[c] * inverse[c] * below;
            solution[c] = below;
        }
    }

    /** The source, and what all neighbours but the one below send. */
    private float sent(int c) {
        int sx = lattice.strides[0];
        int sy = lattice.strides[1];
        float[] gx = conductance[0];
        float[] gy = conductance[1];
        return source[c]
                + gx[c] * solution[c - sx]
                + gx[c + sx] * solution[c + sx]
                + (gy[c] * solution[c - sy] + gy[c + sy] * solution[c + sy] + conductance[2][c + 1] * solution[c + 1]);
    }

    private void restrict(int column, float[] residuals, int parent) {
        float[] gz = conductance[2];
        for (int k = 1; k < parentLayer.length; k++) {
            int c = column + k;
            if (inverse[c] > 0) {
                residuals[parent + parentLayer[k]] += sent(c) + gz[c] * solution[c - 1] - solution[c] / inverse[c];
            }
        }
    }

    private void prolong(int column, float[] corrections, int parent) {
        for (int k = 1; k < parentLayer.length; k++) {
            solution[column + k] += corrections[parent + parentLayer[k]];
        }
    }
}
