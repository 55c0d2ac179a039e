package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The wind of one direction over a mesh. Its values are kept to 16 bits, so that many directions fit in memory. */
public final class Flow {
    /** The fields after the velocity's three components. */
    static final int ENERGY = 3;

    static final int VISCOSITY = 4;
    static final int PRESSURE = 5;

    /** A flow has settled when its speeds near the ground change by less than this share in ten steps. */
    public static final double SETTLED = 0.006;

    /** See {@link #gusts}. The height is in metres. */
    private static final double SHARE_FROM_ABOVE = 0.7;

    private static final double LARGE_EDDIES = 13;

    /** Takes the values of all fields at a cell. */
    @FunctionalInterface
    interface Receiver {
        void accept(int cell, float[] values);
    }

    public final Mesh mesh;

    /** Where the undisturbed wind blows to, in radians anticlockwise from the city's x. */
    public final double toward;

    /** By what share the speeds near the ground still changed at the end; NaN if the solver broke down. */
    final double change;

    /** The turbulence is kept as roots, since its small values matter too. */
    private final short[][] packed;

    private final float[] units;

    /** For each layer, the highest whose eddies reach down to it. */
    private final int[] reach;

    Flow(Mesh mesh, double toward, float[][] fields, double change) {
        this.mesh = mesh;
        this.toward = toward;
        this.change = change;
        packed = new short[fields.length][mesh.lattice.size];
        units = new float[fields.length];
        Axis z = mesh.lattice.z;
        reach = IntStream.rangeClosed(0, z.count + 1)
                .map(k -> z.cellAt(z.centre(k) + LARGE_EDDIES))
                .toArray();
        for (int n = 0; n < fields.length; n++) {
            float[] field = fields[n];
            for (int c = 0; c < field.length; c++) {
                field[c] = isRooted(n) ? (float) Math.sqrt(field[c]) : field[c];
                units[n] = Math.max(units[n], Math.abs(field[c]) / Short.MAX_VALUE);
            }
            for (int c = 0; c < field.length; c++) {
                packed[n][c] = (short) Math.round(field[c] / units[n]);
            }
        }
    }

    public boolean hasSettled() {
        return change <= SETTLED;
    }

    public boolean hasBrokenDown() {
        return Double.isNaN(change);
    }

    private static boolean isRooted(int field) {
        return field == ENERGY || field == VISCOSITY;
    }

    float value(int field, int cell) {
        float value = units[field] * packed[field][cell];
        return isRooted(field) ? value * value : value;
    }

    float[] field(int field) {
        float[] values = mesh.lattice.field();
        for (int c = 0; c < values.length; c++) {
            values[c] = value(field, c);
        }
        return values;
    }

    /** What an anemometer averages: gusts add to the length of the mean vector. */
    static double meanSpeed(double u, double v, double w, double energy) {
        return Math.sqrt(u * u + v * v + w * w + 2 * energy);
    }

    /**
     * The energy of the gusts in a cell. The model lets turbulence die down in a street, where wind tunnels find it nearly as
     * strong as at the roofs: large eddies reach down and sweep sideways. So a cell has a share of the most that is above it.
     */
    double gusts(int cell) {
        int layer = cell % mesh.lattice.strides[1];
        double own = value(ENERGY, cell);
        double most = own;
        for (int above = cell + 1; above <= cell - layer + reach[layer]; above++) {
            most = Math.max(most, value(ENERGY, above));
        }
        return own + SHARE_FROM_ABOVE * (most - own);
    }

    /** The mean of the speed at a place, in m/s. */
    public double speed(Probe probe) {
        return probe.read(c -> meanSpeed(value(0, c), value(1, c), value(2, c), gusts(c)));
    }

    /** The mean velocity at a place: along the city's x and y, and upward. */
    public double[] velocity(Probe probe) {
        double u = probe.read(c -> value(0, c));
        double v = probe.read(c -> value(1, c));
        double cos = Math.cos(mesh.layout.angle());
        double sin = Math.sin(mesh.layout.angle());
        return new double[] {u * cos - v * sin, u * sin + v * cos, probe.read(c -> value(2, c))};
    }

    /** Interpolates to each cell that is open both here and on another mesh, which has the same middle and angle. */
    void transferTo(Mesh other, Receiver receiver) {
        Lattice to = other.lattice;
        double[][] indices = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            Axis own = mesh.lattice.axis(axis);
            Axis theirs = to.axis(axis);
            indices[axis] = new double[theirs.count + 1];
            Arrays.setAll(indices[axis], i -> own.indexAt(theirs.centre(i)));
        }
        float[] values = new float[packed.length];
        for (int column : to.columns) {
            double[] index = {indices[0][to.along(0, column)], indices[1][to.along(1, column)], 0};
            for (int k = 1; k <= to.z.count; k++) {
                index[2] = indices[2][k];
                Probe probe = new Probe(mesh, index);
                if (other.volume[column + k] > 0 && probe.isOpen()) {
                    Arrays.fill(values, 0);
                    for (int corner = 0; corner < 8; corner++) {
                        for (int n = 0; n < values.length; n++) {
                            values[n] += (float) probe.weights[corner] * value(n, probe.cells[corner]);
                        }
                    }
                    receiver.accept(column + k, values);
                }
            }
        }
    }
}
