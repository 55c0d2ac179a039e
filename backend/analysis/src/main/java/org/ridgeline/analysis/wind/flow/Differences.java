package org.ridgeline.analysis.wind.flow;

/** Derivatives of fields on a mesh. A closed face counts as no difference. */
final class Differences {
    /** How much of the way from upwind differences to Fromm's second-order scheme is taken. */
    private static final float SECOND_ORDER = 0.8f;

    private final Mesh mesh;
    private final Lattice lattice;

    /** Of each layer. */
    private final float[] heights;

    Differences(Mesh mesh) {
        this.mesh = mesh;
        lattice = mesh.lattice;
        heights = new float[lattice.z.count + 1];
        for (int k = 1; k < heights.length; k++) {
            heights[k] = (float) lattice.z.width(k);
        }
    }

    void gradient(float[] field, float[][] gradient) {
        for (int axis = 0; axis < 3; axis++) {
            float[] slopes = gradient[axis];
            float[] conductance = mesh.conductance[axis];
            float[] weight = mesh.gradientWeight[axis];
            int stride = lattice.strides[axis];
            for (int c = stride; c < slopes.length - stride; c++) {
                slopes[c] = weight[c] * derivative(field, c, stride, conductance[c], conductance[c + stride]);
            }
        }
    }

    /** Finds the square of the rate of strain, and adds to the sources what a second-order scheme carries beyond the upwind one. */
    void strainAndCarry(float[][] velocity, float[][] flux, float[] strain, float[][] sources) {
        for (int column : lattice.columns) {
            differentiate(column, velocity, flux, strain, sources);
        }
    }

    private static float derivative(float[] field, int c, int stride, float before, float after) {
        return before * (field[c] - field[c - stride]) + after * (field[c + stride] - field[c]);
    }

    private void differentiate(int column, float[][] velocity, float[][] flux, float[] strain, float[][] sources) {
        int sx = lattice.strides[0];
        int sy = lattice.strides[1];
        float length = (float) lattice.x.width(lattice.along(0, column));
        float width = (float) lattice.y.width(lattice.along(1, column));
        float[] u = velocity[0];
        float[] v = velocity[1];
        float[] w = velocity[2];
        for (int k = 1; k < heights.length; k++) {
            int c = column + k;
            if (mesh.volume[c] == 0) {
                continue;
            }
            float before = mesh.conductance[0][c] * mesh.gradientWeight[0][c];
            float after = mesh.conductance[0][c + sx] * mesh.gradientWeight[0][c];
            float ux = derivative(u, c, sx, before, after);
            float vx = derivative(v, c, sx, before, after);
            float wx = derivative(w, c, sx, before, after);
            carry(sources, flux[0], c, sx, length, ux, vx, wx);
            before = mesh.conductance[1][c] * mesh.gradientWeight[1][c];
            after = mesh.conductance[1][c + sy] * mesh.gradientWeight[1][c];
            float uy = derivative(u, c, sy, before, after);
            float vy = derivative(v, c, sy, before, after);
            float wy = derivative(w, c, sy, before, after);
            carry(sources, flux[1], c, sy, width, uy, vy, wy);
            before = mesh.conductance[2][c] * mesh.gradientWeight[2][c];
            after = mesh.conductance[2][c + 1] * mesh.gradientWeight[2][c];
            float uz = derivative(u, c, 1, before, after);
            float vz = derivative(v, c, 1, before, after);
            float wz = derivative(w, c, 1, before, after);
            carry(sources, flux[2], c, 1, heights[k], uz, vz, wz);
            strain[c] = 2 * (ux * ux + vy * vy + wz * wz)
                    + (uy + vx) * (uy + vx)
                    + (uz + wx) * (uz + wx)
                    + (vz + wy) * (vz + wy);
        }
    }

    /** The air that leaves a cell has the velocity at the face, not at the centre. */
    private static void carry(
            float[][] sources, float[] flux, int c, int stride, float width, float du, float dv, float dw) {
        float ahead = 0.5f * SECOND_ORDER * width * Transport.forward(flux[c + stride]);
        float behind = -0.5f * SECOND_ORDER * width * Transport.backward(flux[c]);
        send(sources[0], c, stride, ahead * du, behind * du);
        send(sources[1], c, stride, ahead * dv, behind * dv);
        send(sources[2], c, stride, ahead * dw, behind * dw);
    }

    private static void send(float[] source, int c, int stride, float ahead, float behind) {
        source[c] -= ahead + behind;
        source[c + stride] += ahead;
        source[c - stride] += behind;
    }
}
