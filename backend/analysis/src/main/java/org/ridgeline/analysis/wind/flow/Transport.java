package org.ridgeline.analysis.wind.flow;

/**
 * The equation of anything that the wind carries and mixes, with upwind differences. In each cell, the diagonal times the value
 * equals the source plus what the neighbours send.
 */
final class Transport {
    /** One over a diagonal that is so large that the source alone decides. */
    static final float PRESCRIBED = 1e-12f;

    /** Added to each value, since processors crawl on the numbers that a fading plume would reach without it. */
    private static final float TRACE = 1e-20f;

    /** The air that passes each face, in m³/s. */
    final float[][] flux;

    /** The air that each cell gets from its neighbours, by the wind and by eddies. */
    final float[] exchange;

    /** The equation that is to be solved next: one over its diagonal. */
    final float[] inverse;

    private final Mesh mesh;
    private final int[] downwind;
    private final int layers;
    private final int sx;
    private final int sy;

    /** Through each face: the air that the cell after it gets from the one before, and the other way round. */
    private final float[][] onward;

    private final float[][] back;

    /** {@code heading} is that of the undisturbed wind on the mesh. */
    Transport(Mesh mesh, double heading) {
        this.mesh = mesh;
        Lattice lattice = mesh.lattice;
        downwind = lattice.columnsToward(Math.cos(heading), Math.sin(heading));
        layers = lattice.z.count;
        sx = lattice.strides[0];
        sy = lattice.strides[1];
        flux = lattice.fields();
        onward = lattice.fields();
        back = lattice.fields();
        exchange = lattice.field();
        inverse = lattice.field();
    }

    /** Works out the exchange between the cells from the fluxes, and diffusivities in m²/s. */
    void connect(float[] sideways, float[] upward) {
        for (int axis = 0; axis < 3; axis++) {
            float[] diffusivity = axis < 2 ? sideways : upward;
            int stride = mesh.lattice.strides[axis];
            System.arraycopy(diffusivity, 0, back[axis], stride, diffusivity.length - stride);
            link(mesh.conductance[axis], diffusivity, flux[axis], onward[axis], back[axis]);
        }
        for (int c = 0; c < exchange.length - sx; c++) {
            exchange[c] =
                    onward[0][c] + onward[1][c] + onward[2][c] + back[0][c + sx] + back[1][c + sy] + back[2][c + 1];
        }
    }

    /** {@code back} comes with the diffusivity before each face. */
    private static void link(float[] conductance, float[] diffusivity, float[] flux, float[] onward, float[] back) {
        for (int c = 0; c < back.length; c++) {
            float both = conductance[c] * (diffusivity[c] + back[c]) + Math.abs(flux[c]);
            onward[c] = 0.5f * (both + flux[c]);
            back[c] = 0.5f * (both - flux[c]);
        }
    }

    /** The part of a flux that runs along its axis. It has no branch, which the wind's turns would keep surprising. */
    static float forward(float flux) {
        return 0.5f * (Math.abs(flux) + flux);
    }

    static float backward(float flux) {
        return 0.5f * (Math.abs(flux) - flux);
    }

    /** The air that the wind alone brings to a cell. */
    float entering(int c) {
        return forward(flux[0][c])
                + forward(flux[1][c])
                + forward(flux[2][c])
                + backward(flux[0][c + sx])
                + backward(flux[1][c + sy])
                + backward(flux[2][c + 1]);
    }

    /** One pass of Gauss and Seidel, with the wind. */
    void sweep(float[] value, float[] source) {
        for (int column : downwind) {
            sweep(value, source, column);
        }
    }

    /** The same for the components of a vector, column by column, while the coefficients are in the processor's cache. */
    void sweep(float[][] values, float[][] sources) {
        for (int column : downwind) {
            for (int n = 0; n < values.length; n++) {
                sweep(values[n], sources[n], column);
            }
        }
    }

    void sweepAgainstTheWind(float[] value, float[] source) {
        for (int n = downwind.length - 1; n >= 0; n--) {
            sweep(value, source, downwind[n]);
        }
    }

    private void sweep(float[] value, float[] source, int column) {
        float below = 0;
        for (int c = column + 1; c <= column + layers; c++) {
            below = ((source[c] + sent(value, c)) * inverse[c] + TRACE) + onward[2][c] * inverse[c] * below;
            value[c] = below;
        }
    }

    /** What each cell passes on beyond what it is sent. */
    void losses(float[] value, float[] losses) {
        for (int column : downwind) {
            for (int c = column + 1; c <= column + layers; c++) {
                losses[c] = exchange[c] * value[c] - received(value, c);
            }
        }
    }

    /** What a cell's neighbours send it. */
    float received(float[] value, int c) {
        return sent(value, c) + onward[2][c] * value[c - 1];
    }

    /** By all neighbours but the one below. */
    private float sent(float[] value, int c) {
        return onward[0][c] * value[c - sx]
                + back[0][c + sx] * value[c + sx]
                + (onward[1][c] * value[c - sy] + back[1][c + sy] * value[c + sy] + back[2][c + 1] * value[c + 1]);
    }
}
