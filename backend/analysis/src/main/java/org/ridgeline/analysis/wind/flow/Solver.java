package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.blocks.Workers;

/**
 * Finds the steady flow for one direction, by steps in a false time that is long where the air is slow: SIMPLEC (Van Doormaal
 * and Raithby 1984), with all values at the cells' centres (Rhie and Chow 1983). The sides and the top are open: the pressure
 * there is 0, and what enters is the undisturbed wind.
 */
public final class Solver {
    public static final int BYTES_PER_CELL = 240;

    /** How many cells the air passes in a step: at first, and again if the solver breaks down. */
    private static final float[] COURANT = {8, 1.5f};

    /** In still air, a step is as long as if it had this share of the undisturbed speed at 10 m. */
    private static final double CALM = 0.1;

    /** By this share, mixing shortens a step as the wind does. */
    private static final float MIXING = 0.1f;

    /** Steps that are averaged, and compared with those before: behind a tower, a steady solver may sway as the real wake does. */
    private static final int WINDOW = 10;

    private static final int MOST_STEPS = 300;

    /** Cycles that make the first guess pass around the buildings. */
    private static final int FIRST_CORRECTIONS = 4;

    private final Mesh mesh;
    private final Lattice lattice;
    private final Inflow inflow;
    private final double toward;
    private final double heading;
    private final float courant;
    private final Differences differences;
    private final Transport transport;
    private final Continuity continuity;
    private final Turbulence turbulence;
    private final float[] upkeep;
    private final float[][] velocity;
    private final float[][] sources;
    private final float[][] gradient;
    private final float[] pressure;
    private final float[] speed;
    private final float[] step;
    private final float[] inertia;

    /** How a cell's velocity follows a pressure gradient while its neighbours stand still. */
    private final float[] mobility;

    /**
     * The flow of a wind that blows toward {@code toward}, in radians anticlockwise from the city's x.
     *
     * @param start the same wind on another mesh, or null
     */
    public static Flow solve(Mesh mesh, Inflow inflow, double toward, @Nullable Flow start) {
        Flow flow =
                new Solver(mesh, inflow, toward, COURANT[0]).run(start == null || start.hasBrokenDown() ? null : start);
        return flow.hasBrokenDown() ? new Solver(mesh, inflow, toward, COURANT[1]).run(null) : flow;
    }

    private Solver(Mesh mesh, Inflow inflow, double toward, float courant) {
        this.toward = toward;
        this.courant = courant;
        this.mesh = mesh;
        this.inflow = inflow;
        heading = toward - mesh.layout.angle();
        lattice = mesh.lattice;
        transport = new Transport(mesh, heading);
        continuity = new Continuity(mesh, transport.flux);
        turbulence = new Turbulence(mesh, inflow);
        differences = new Differences(mesh);
        upkeep = lattice.field();
        velocity = lattice.fields();
        sources = lattice.fields();
        gradient = lattice.fields();
        pressure = lattice.field();
        speed = lattice.field();
        step = lattice.field();
        inertia = lattice.field();
        mobility = lattice.field();
    }

    private void begin(@Nullable Flow start) {
        int height = lattice.strides[1];
        for (int k = 0; k < height; k++) {
            double z = lattice.z.centre(Math.max(1, k));
            Inflow.Level level = inflow.at(z);
            double viscosity = Turbulence.viscosityAt(inflow, z);
            float u = (float) (level.speed() * Math.cos(heading));
            float v = (float) (level.speed() * Math.sin(heading));
            for (int c = k; c < lattice.size; c += height) {
                velocity[0][c] = u;
                velocity[1][c] = v;
                velocity[2][c] = mesh.slope[0][c] * u + mesh.slope[1][c] * v;
                turbulence.set(c, level.energy(), viscosity);
            }
        }
        calibrate();
        if (start != null) {
            start.transferTo(mesh, (c, values) -> {
                for (int axis = 0; axis < 3; axis++) {
                    velocity[axis][c] = values[axis];
                }
                turbulence.set(c, values[Flow.ENERGY], values[Flow.VISCOSITY]);
                pressure[c] = values[Flow.PRESSURE];
            });
        }
        Arrays.fill(mobility, 0);
        measureSpeed();
        interpolateFluxes();
        transport.connect(turbulence.viscosity, turbulence.viscosity);
        chooseSteps();
        for (int cycle = 0; cycle < FIRST_CORRECTIONS; cycle++) {
            accelerate(continuity.correct());
        }
    }

    private void calibrate() {
        interpolateFluxes();
        transport.connect(turbulence.viscosity, turbulence.viscosity);
        assemble();
        int larger = Math.abs(Math.cos(heading)) > Math.abs(Math.sin(heading)) ? 0 : 1;
        Upkeep.calibrate(mesh, transport, velocity[larger], sources[larger], upkeep);
        measureSpeed();
        turbulence.calibrate(transport, speed, inertia, sources[0]);
    }

    private Flow run(@Nullable Flow start) {
        begin(start);
        Average average = new Average(
                mesh, velocity[0], velocity[1], velocity[2], turbulence.energy, turbulence.viscosity, pressure);
        // A coarse flow is a draft or a first guess, and need not be as exact.
        double enough = Flow.SETTLED * Math.pow(mesh.layout.coarseness(), 1.5);
        int steps = 0;
        double change = Double.POSITIVE_INFINITY;
        while (steps < MOST_STEPS && change > enough) {
            average.restart();
            for (int n = 0; n < WINDOW; n++, steps++) {
                Workers.stopIfCancelled();
                transport.connect(turbulence.viscosity, turbulence.viscosity);
                if (n == 0) {
                    chooseSteps();
                }
                advance();
                if (n % 2 == 1) {
                    average.add();
                }
            }
            change = average.change();
        }
        return new Flow(mesh, toward, average.fields(), change);
    }

    private void chooseSteps() {
        float least = (float) (CALM * inflow.at(10).speed() / mesh.layout.cell());
        for (int c = 0; c < step.length; c++) {
            float volume = mesh.volume[c];
            if (volume > 0) {
                inertia[c] = ((1 - MIXING) * transport.entering(c) + MIXING * transport.exchange[c] + least * volume)
                        / courant;
                step[c] = volume / inertia[c];
            }
        }
        continuity.setSteps(step);
    }

    private void advance() {
        assemble();
        transport.sweep(velocity, sources);
        letOut(velocity);
        interpolateFluxes();
        float[] change = continuity.correct();
        accelerate(change);
        for (int c = 0; c < pressure.length; c++) {
            pressure[c] += change[c];
        }
        measureSpeed();
        turbulence.advance(transport, speed, inertia, sources[0]);
        letOut(turbulence.energy, turbulence.dissipation);
    }

    private void measureSpeed() {
        float[] u = velocity[0];
        float[] v = velocity[1];
        float[] w = velocity[2];
        for (int c = 0; c < speed.length; c++) {
            speed[c] = (float) Math.sqrt(u[c] * u[c] + v[c] * v[c] + w[c] * w[c]);
        }
    }

    /** The equations of the three components, which share their diagonal. */
    private void assemble() {
        float[] inverse = transport.inverse;
        for (int c = 0; c < inverse.length; c++) {
            inverse[c] = transport.exchange[c] + inertia[c] + mesh.foliage[c] * speed[c] + 1e-9f;
        }
        turbulence.addFriction(inverse);
        for (int c = 0; c < inverse.length; c++) {
            inverse[c] = 1 / inverse[c];
            mobility[c] = mesh.volume[c] * inverse[c];
        }
        differences.gradient(pressure, gradient);
        for (int axis = 0; axis < 3; axis++) {
            float[] source = sources[axis];
            float[] along = velocity[axis];
            float[] slopes = axis == 2 ? gradient[2] : continuity.level(gradient, axis);
            float[] volume = mesh.volume;
            for (int c = 0; c < source.length; c++) {
                source[c] = (inertia[c] + upkeep[c]) * along[c] - volume[c] * slopes[c];
            }
        }
        differences.strainAndCarry(velocity, transport.flux, turbulence.strain, sources);
    }

    /** A face feels the pressure of its own two cells, or the pressure would come apart like a chessboard. */
    private void interpolateFluxes() {
        for (int axis = 0; axis < 3; axis++) {
            int s = lattice.strides[axis];
            float[] along = continuity.crossing(velocity, axis);
            float[] flux = transport.flux[axis];
            float[] area = mesh.area[axis];
            float[] g = mesh.conductance[axis];
            float[] slopes = gradient[axis];
            for (int c = s; c < flux.length; c++) {
                flux[c] = 0.5f
                        * (area[c]
                                        * (along[c]
                                                + along[c - s]
                                                + mobility[c] * slopes[c]
                                                + mobility[c - s] * slopes[c - s])
                                - g[c] * (mobility[c] + mobility[c - s]) * (pressure[c] - pressure[c - s]));
            }
        }
    }

    /** Lets a change of pressure act on the cells' velocities. */
    private void accelerate(float[] change) {
        differences.gradient(change, gradient);
        for (int axis = 0; axis < 3; axis++) {
            float[] along = velocity[axis];
            float[] slopes = gradient[axis];
            for (int c = 0; c < along.length; c++) {
                along[c] -= step[c] * slopes[c];
            }
        }
    }

    /** On the sides that the wind leaves through, the boundary takes the values next to it. */
    private void letOut(float[]... fields) {
        for (int axis = 0; axis < 2; axis++) {
            double along = axis == 0 ? Math.cos(heading) : Math.sin(heading);
            int outward = (along > 0 ? 1 : -1) * lattice.strides[axis];
            int last = along > 0 ? lattice.axis(axis).count : 1;
            for (int n = 1; Math.abs(along) > 0.05 && n <= lattice.axis(1 - axis).count; n++) {
                int column = last * lattice.strides[axis] + n * lattice.strides[1 - axis];
                for (float[] field : fields) {
                    System.arraycopy(field, column, field, column + outward, lattice.strides[1]);
                }
            }
        }
    }
}
