package org.ridgeline.analysis.wind.flow;

/** Turns the cells' velocities into fluxes through the faces, and corrects those until each cell passes on what it gets. */
final class Continuity {
    private final Mesh mesh;
    private final Lattice lattice;
    private final float[][] flux;
    private final Multigrid multigrid;
    private final float[] tilted;

    Continuity(Mesh mesh, float[][] flux) {
        this.mesh = mesh;
        this.flux = flux;
        lattice = mesh.lattice;
        multigrid = new Multigrid(lattice, mesh.layout.cell());
        tilted = lattice.field();
    }

    /** Says for how many seconds a pressure acts on each cell's air. It is 0 on the boundaries. */
    void setSteps(float[] step) {
        for (int axis = 0; axis < 3; axis++) {
            int stride = lattice.strides[axis];
            float[] plain = mesh.conductance[axis];
            float[] conductance = multigrid.conductance[axis];
            for (int c = stride; c < plain.length; c++) {
                conductance[c] = plain[c] * Math.max(step[c], step[c - stride]);
            }
        }
        multigrid.prepare();
    }

    /** A component of the velocity, but for the upward one that part which crosses the sloping layers. */
    float[] crossing(float[][] velocity, int axis) {
        if (axis < 2 || mesh.isFlat) {
            return velocity[axis];
        }
        return tilt(tilt(velocity[2], 0, velocity[0]), 1, velocity[1]);
    }

    /** A gradient along x or y, at the same elevation and not in the same layer. */
    float[] level(float[][] gradient, int axis) {
        return mesh.isFlat ? gradient[axis] : tilt(gradient[axis], axis, gradient[2]);
    }

    /** One field, less the other times the ground's slope along an axis. The next call overwrites it. */
    private float[] tilt(float[] field, int axis, float[] other) {
        float[] slope = mesh.slope[axis];
        for (int c = 0; c < tilted.length; c++) {
            tilted[c] = field[c] - slope[c] * other[c];
        }
        return tilted;
    }

    /** Corrects the fluxes by one cycle, and returns the change of pressure that did it. */
    float[] correct() {
        int sx = lattice.strides[0];
        int sy = lattice.strides[1];
        float[] fx = flux[0];
        float[] fy = flux[1];
        float[] fz = flux[2];
        float[] gained = multigrid.source;
        for (int c = sx; c < gained.length - sx; c++) {
            gained[c] = fx[c] - fx[c + sx] + fy[c] - fy[c + sy] + fz[c] - fz[c + 1];
        }
        multigrid.cycle();
        float[] change = multigrid.solution;
        float[] gx = multigrid.conductance[0];
        float[] gy = multigrid.conductance[1];
        float[] gz = multigrid.conductance[2];
        for (int c = sx; c < change.length; c++) {
            fx[c] -= gx[c] * (change[c] - change[c - sx]);
            fy[c] -= gy[c] * (change[c] - change[c - sy]);
            fz[c] -= gz[c] * (change[c] - change[c - 1]);
        }
        return change;
    }
}
