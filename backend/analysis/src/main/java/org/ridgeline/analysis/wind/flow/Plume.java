package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import org.ridgeline.model.blocks.Workers;

/** Spreads gases that neither react nor settle through a flow, by steady advection and eddy diffusion. One thread uses it. */
public final class Plume {
    /** Eddy viscosity over eddy diffusivity. */
    private static final double SCHMIDT = 0.7;

    /**
     * A steady flow lacks the large eddies that make a real plume sway, so their mixing is added: the gusts' speed times a length
     * in metres. Upward, the ground limits that to a share of the height. The lengths are fitted to the AIJ's cases H and K.
     */
    private static final double SWAY = 6;

    private static final double SWAY_UPWARD = 3;
    private static final double OF_HEIGHT = 0.5;

    /** The solution stands when what is unaccounted for, summed over all cells, is under this share of what is released. */
    private static final double UNACCOUNTED = 0.02;

    /** Rounding errors pile up in floats, so the search begins anew after so many steps, and at most so often. */
    private static final int STEPS = 25;

    private static final int MOST_ROUNDS = 16;
    private static final int CORRECTIONS = 8;

    private final Lattice lattice;
    private final Transport transport;

    /** Per m³. */
    private final float[] amounts;

    private double released;

    public Plume(Flow flow) {
        Mesh mesh = flow.mesh;
        lattice = mesh.lattice;
        amounts = lattice.field();
        transport = new Transport(mesh, flow.toward - mesh.layout.angle());
        restoreFluxes(flow);
        float[] upward = flow.field(Flow.VISCOSITY);
        float[] sideways = lattice.field();
        for (int c = 0; c < upward.length; c++) {
            double gusts = Math.sqrt(flow.gusts(c));
            double height = lattice.z.centre(lattice.along(2, c));
            sideways[c] = (float) (upward[c] / SCHMIDT + SWAY * gusts);
            upward[c] = (float) (upward[c] / SCHMIDT + Math.min(SWAY_UPWARD, OF_HEIGHT * height) * gusts);
        }
        transport.connect(sideways, upward);
        for (int c = 0; c < upward.length; c++) {
            transport.inverse[c] = transport.exchange[c] > 0 ? 1 / transport.exchange[c] : 0;
        }
    }

    /** A flow keeps only the cells' velocities, whose fluxes do not quite balance. */
    private void restoreFluxes(Flow flow) {
        Continuity continuity = new Continuity(flow.mesh, transport.flux);
        float[][] velocity = {flow.field(0), flow.field(1), flow.field(2)};
        for (int axis = 0; axis < 3; axis++) {
            float[] along = continuity.crossing(velocity, axis);
            int stride = lattice.strides[axis];
            for (int c = stride; c < along.length; c++) {
                transport.flux[axis][c] = 0.5f * flow.mesh.area[axis][c] * (along[c] + along[c - stride]);
            }
        }
        float[] even = lattice.field();
        Arrays.fill(even, 1);
        continuity.setSteps(even);
        for (int cycle = 0; cycle < CORRECTIONS; cycle++) {
            continuity.correct();
        }
    }

    /**
     * Finds what so much a second in each cell leads to, and returns whether that succeeded. It starts from the last gas, so one
     * from the same sources is quick.
     */
    public boolean spread(float[] releases) {
        double all = magnitude(releases);
        float scale = released > 0 ? (float) (all / released) : 0;
        released = all;
        for (int c = 0; c < amounts.length; c++) {
            amounts[c] *= scale;
        }
        for (int round = 0; round < MOST_ROUNDS && all > 0; round++) {
            float[] residual = losses(amounts, lattice.field());
            add(residual, -1, releases);
            if (improve(residual, UNACCOUNTED * all)) {
                return true;
            }
        }
        return all == 0;
    }

    /** The amount per m³ of the gas that was spread last. */
    public double at(Probe place) {
        return Math.max(0, place.read(cell -> amounts[cell]));
    }

    /** By van der Vorst's (1992) BiCGSTAB. */
    private boolean improve(float[] residual, double allowed) {
        float[] shadow = smooth(residual, lattice.field());
        float[] direction = residual.clone();
        float[] smoothed = lattice.field();
        float[] effect = lattice.field();
        float[] other = lattice.field();
        double rho = dot(shadow, residual);
        for (int step = 0; step < STEPS; step++) {
            Workers.stopIfCancelled();
            if (magnitude(residual) <= allowed) {
                return true;
            }
            double alpha = rho / dot(shadow, losses(smooth(direction, smoothed), effect));
            if (!Double.isFinite(alpha)) {
                return false;
            }
            add(amounts, -alpha, smoothed);
            add(residual, -alpha, effect);
            losses(smooth(residual, smoothed), other);
            double omega = dot(other, residual) / (dot(other, other) + Double.MIN_NORMAL);
            add(amounts, -omega, smoothed);
            add(residual, -omega, other);
            double next = dot(shadow, residual);
            float beta = (float) (next / rho * alpha / omega);
            float back = (float) omega;
            for (int c = 0; c < direction.length; c++) {
                direction[c] = residual[c] + beta * (direction[c] - back * effect[c]);
            }
            rho = next;
        }
        return false;
    }

    private float[] losses(float[] of, float[] losses) {
        transport.losses(of, losses);
        return losses;
    }

    private float[] smooth(float[] releases, float[] guess) {
        Arrays.fill(guess, 0);
        transport.sweep(guess, releases);
        transport.sweepAgainstTheWind(guess, releases);
        return guess;
    }

    private static void add(float[] sum, double times, float[] other) {
        float factor = (float) times;
        for (int c = 0; c < sum.length; c++) {
            sum[c] += factor * other[c];
        }
    }

    private static double dot(float[] one, float[] other) {
        double sum = 0;
        for (int c = 0; c < one.length; c++) {
            sum += (double) one[c] * other[c];
        }
        return sum;
    }

    private static double magnitude(float[] field) {
        double sum = 0;
        for (float value : field) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
