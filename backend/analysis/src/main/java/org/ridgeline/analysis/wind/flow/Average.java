package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean of the solver's fields over some steps, and how far that moves from one time to the next where people are. */
final class Average {
    /** In metres: the layers up to here are watched. */
    private static final double WATCHED = 5;

    private final float[][] fields;
    private final float[][] sums;
    private final int[] watched;
    private final float[] last;
    private int count;

    /** The fields in the order of a {@link Flow}'s. */
    Average(Mesh mesh, float[]... fields) {
        this.fields = fields;
        sums = new float[fields.length][mesh.lattice.size];
        int layers = mesh.lattice.z.cellAt(WATCHED);
        int[] inBox = low(mesh, Arrays.stream(mesh.lattice.columns).filter(mesh::isInBox), layers);
        watched = inBox.length > 0 ? inBox : low(mesh, Arrays.stream(mesh.lattice.columns), layers);
        last = new float[watched.length];
    }

    private static int[] low(Mesh mesh, IntStream columns, int layers) {
        return columns.flatMap(column -> IntStream.rangeClosed(column + 1, column + layers))
                .filter(cell -> mesh.volume[cell] > 0)
                .toArray();
    }

    void restart() {
        count = 0;
    }

    void add() {
        float share = 1f / ++count;
        for (int n = 0; n < fields.length; n++) {
            float[] mean = sums[n];
            float[] field = fields[n];
            for (int c = 0; c < mean.length; c++) {
                mean[c] += share * (field[c] - mean[c]);
            }
        }
    }

    float[][] fields() {
        return sums;
    }

    /** The root mean square of the speeds' changes since it was last asked, as a share of that of the speeds. */
    double change() {
        double changes = 0;
        double speeds = 1e-12;
        for (int n = 0; n < watched.length; n++) {
            int c = watched[n];
            float speed = (float) Flow.meanSpeed(sums[0][c], sums[1][c], sums[2][c], sums[Flow.ENERGY][c]);
            changes += (speed - last[n]) * (speed - last[n]);
            speeds += speed * speed;
            last[n] = speed;
        }
        return Math.sqrt(changes / speeds);
    }
}
