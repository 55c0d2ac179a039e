package org.ridgeline.analysis.wind.flow;

/**
 * The k-ε model of Launder and Spalding (1974), with Durbin's (1996) bound on the eddies' time scale, which keeps turbulence
 * from piling up in front of walls. Rough walls follow the logarithmic law, and crowns break eddies up as in Green (1992).
 */
final class Turbulence {
    static final double KARMAN = 0.41;
    private static final float C_MU = 0.09f;

    /** The friction velocity over the root of k, in a wall layer. */
    static final double FRICTION_PER_ROOT = Math.pow(C_MU, 0.25);

    /** Lower than the usual 1.44, which keeps the law of the wall true with k and ε mixing as momentum does. */
    private static final float C_1 = 1.36f;

    private static final float C_2 = 1.92f;

    /** The eddy viscosity is at most this times k over the rate of strain. */
    private static final float DURBIN = (float) (1 / Math.sqrt(3));

    private static final float LEAVES_TAKE = 4;
    private static final float LEAVES_ON_DISSIPATION = 1.5f;

    /** In metres: of facades and roofs, and of streets and lawns whose obstacles are all in the model. */
    private static final double ROUGHNESS_OF_WALLS = 0.003;

    static final double ROUGHNESS_OF_STREETS = 0.005;

    /** In m²/s. */
    private static final float LEAST_VISCOSITY = 1e-3f;

    private static final float TINY = 1e-9f;

    final float[] energy;
    final float[] dissipation;
    final float[] viscosity;

    /** The square of the rate of strain, which the solver fills in. */
    final float[] strain;

    private final Mesh mesh;

    /** In m²/s³ times the cell's volume. */
    private final float[] production;

    /** For each wall cell: its friction over the root of k, in m². */
    private final float[] friction;

    /** Its production over k times the speed. */
    private final float[] wallProduction;

    /** Its ε over k to the power of 1.5, or 0 where a wall only grazes it. */
    private final float[] wallDissipation;

    /** The air that each cell's leaves stop, in m³/s. */
    private final float[] leaves;

    private final float[] energyUpkeep;
    private final float[] dissipationUpkeep;

    Turbulence(Mesh mesh, Inflow inflow) {
        this.mesh = mesh;
        Lattice lattice = mesh.lattice;
        energy = lattice.field();
        dissipation = lattice.field();
        viscosity = lattice.field();
        strain = lattice.field();
        production = lattice.field();
        friction = new float[mesh.wallCells.length];
        wallProduction = new float[friction.length];
        wallDissipation = new float[friction.length];
        energyUpkeep = lattice.field();
        leaves = lattice.field();
        dissipationUpkeep = lattice.field();
        for (int n = 0; n < friction.length; n++) {
            int cell = mesh.wallCells[n];
            double wall = mesh.wallArea(cell);
            double distance = mesh.wholeVolume(cell) / (2 * wall);
            double roughness = lattice.along(2, cell) > 1
                    ? ROUGHNESS_OF_WALLS
                    : mesh.isInBox(cell) ? Math.min(ROUGHNESS_OF_STREETS, inflow.roughness()) : inflow.roughness();
            friction[n] = (float) (wall * FRICTION_PER_ROOT * KARMAN / Math.log1p(distance / roughness));
            double eddySize = KARMAN * (distance + roughness);
            wallProduction[n] = (float) (friction[n] / wall * FRICTION_PER_ROOT / eddySize * mesh.volume[cell]);
            boolean grazed = distance > 1.5 * Math.cbrt(mesh.wholeVolume(cell));
            wallDissipation[n] = grazed ? 0 : (float) (Math.pow(FRICTION_PER_ROOT, 3) / eddySize);
        }
    }

    /** Sets a cell to an energy and an eddy viscosity. */
    void set(int cell, double k, double eddyViscosity) {
        energy[cell] = (float) k + TINY;
        viscosity[cell] = (float) eddyViscosity + LEAST_VISCOSITY;
        dissipation[cell] = C_MU * energy[cell] * energy[cell] / viscosity[cell] + TINY;
    }

    /** In the undisturbed wind. */
    static double viscosityAt(Inflow inflow, double height) {
        return KARMAN
                * (height + inflow.roughness())
                * FRICTION_PER_ROOT
                * Math.sqrt(inflow.at(height).energy());
    }

    /** Adds the walls' friction to the diagonal of the velocity's equation. */
    void addFriction(float[] diagonal) {
        for (int n = 0; n < friction.length; n++) {
            int cell = mesh.wallCells[n];
            diagonal[cell] += friction[n] * (float) Math.sqrt(energy[cell]);
        }
    }

    /** Learns what keeps the undisturbed wind's turbulence up. The arguments are those of {@link #advance}. */
    void calibrate(Transport transport, float[] speed, float[] inertia, float[] source) {
        produce(speed);
        assembleDissipation(transport, inertia, source);
        Upkeep.calibrate(mesh, transport, dissipation, source, dissipationUpkeep);
        assemble(transport, energy, 1, 1, 1, energyUpkeep, inertia, source);
        Upkeep.calibrate(mesh, transport, energy, source, energyUpkeep);
    }

    /** One step. {@code inertia} is each cell's volume over its time step, and {@code source} room to work in. */
    void advance(Transport transport, float[] speed, float[] inertia, float[] source) {
        produce(speed);
        assembleDissipation(transport, inertia, source);
        transport.sweep(dissipation, source);
        assemble(transport, energy, 1, 1, 1, energyUpkeep, inertia, source);
        transport.sweep(energy, source);
        for (int c = 0; c < energy.length; c++) {
            energy[c] += TINY;
            dissipation[c] += TINY;
        }
        for (int c = 0; c < energy.length; c++) {
            float rate = Math.max(dissipation[c] / (C_MU * energy[c]), (float) Math.sqrt(strain[c]) * (1 / DURBIN));
            viscosity[c] = energy[c] / rate + LEAST_VISCOSITY;
        }
    }

    private void produce(float[] speed) {
        float[] volume = mesh.volume;
        float[] foliage = mesh.foliage;
        for (int c = 0; c < leaves.length; c++) {
            leaves[c] = foliage[c] * speed[c];
        }
        for (int c = 0; c < production.length; c++) {
            production[c] = viscosity[c] * strain[c] * volume[c] + leaves[c] * speed[c] * speed[c];
        }
        for (int n = 0; n < friction.length; n++) {
            int c = mesh.wallCells[n];
            production[c] = Math.max(production[c], wallProduction[n] * energy[c] * speed[c]);
        }
    }

    private void assembleDissipation(Transport transport, float[] inertia, float[] source) {
        assemble(transport, dissipation, C_1, C_2, LEAVES_ON_DISSIPATION, dissipationUpkeep, inertia, source);
        for (int n = 0; n < friction.length; n++) {
            int c = mesh.wallCells[n];
            if (wallDissipation[n] > 0) {
                transport.inverse[c] = Transport.PRESCRIBED;
                source[c] = wallDissipation[n] * energy[c] * (float) Math.sqrt(energy[c]) / Transport.PRESCRIBED;
            }
        }
    }

    /**
     * The equations of k and ε differ in the weights of production, decay and leaves. All losses go into the diagonal, so that
     * the value stays positive, and no step is much longer than the eddies live. Each loop is short enough to be vectorised.
     */
    private void assemble(
            Transport transport,
            float[] value,
            float made,
            float decayed,
            float broken,
            float[] upkeep,
            float[] inertia,
            float[] source) {
        float[] volume = mesh.volume;
        float[] exchange = transport.exchange;
        float[] inverse = transport.inverse;
        float taken = broken * LEAVES_TAKE;
        for (int c = 0; c < source.length; c++) {
            float decay = volume[c] * dissipation[c] / energy[c];
            source[c] = inertia[c] + 0.5f * decay + Transport.forward(upkeep[c]);
            inverse[c] = source[c] + decayed * decay - upkeep[c];
        }
        for (int c = 0; c < source.length; c++) {
            source[c] = (source[c] + made * production[c] / energy[c]) * value[c];
        }
        for (int c = 0; c < source.length; c++) {
            inverse[c] = 1 / (inverse[c] + exchange[c] + taken * leaves[c] + TINY);
        }
    }
}
