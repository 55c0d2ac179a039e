package org.ridgeline.analysis.heat;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.CoverClass;

/** What a surface does with the radiation that reaches it. Its temperature follows by the force-restore method. */
enum Material {
    PAVING(0.2, 0.95, 1500, 0),
    ASPHALT(0.18, 0.95, 1300, 0),
    SOIL(0.25, 0.94, 900, 0.15),
    /** Half paved and half green. */
    GARDEN(0.18, 0.95, 1100, 0.3),
    GRASS(0.16, 0.94, 700, 0.6),
    /** It mixes, and so takes up heat as no solid does. */
    WATER(0.05, 0.98, 20_000, 0.8),
    WALL(0.2, 0.9, 1100, 0);

    private static final double DAY = 86_400;
    private static final double FREQUENCY = 2 * Math.PI / DAY;

    /** In W/m²K: about how much more a surface emits when it is warmer. */
    private static final double RADIATING = 6;

    private final double albedo;
    private final double emissivity;
    private final double evaporating;

    /** In J/m²K, of the layer that follows the day. */
    private final double capacity;

    /**
     * @param admittance the root of conductivity times heat capacity, in J/m²K√s
     * @param evaporating the share of the net radiation that goes into evaporation
     */
    Material(double albedo, double emissivity, double admittance, double evaporating) {
        this.albedo = albedo;
        this.emissivity = emissivity;
        this.evaporating = evaporating;
        capacity = admittance / Math.sqrt(2 * (2 * Math.PI / DAY));
    }

    /** Ground that no map covers is taken as paved. */
    static Material of(@Nullable CoverClass cover) {
        return cover == null
                ? PAVING
                : switch (cover) {
                    case FIELD, GRASS, WOOD -> GRASS;
                    case YARD, SPORT, BUILT_UP -> GARDEN;
                    case BARE, RAILWAY -> SOIL;
                    case WATER -> WATER;
                    case SQUARE, FOOTWAY -> PAVING;
                    case PARKING, CYCLEWAY, ROAD -> ASPHALT;
                };
    }

    /**
     * Lets a moment pass, and returns what a person who saw only this surface would absorb from it.
     *
     * @param state holds the temperature of the surface at an index, and that of the depth after it
     */
    double pass(Moment moment, double light, double infrared, float[] state, int at) {
        double surface = state[at];
        double net = (1 - albedo) * light + emissivity * (infrared - Radiation.emitted(surface));
        double restoring = capacity * FREQUENCY;
        double gain = (net > 0 ? (1 - evaporating) * net : net)
                - moment.convection() * (surface - moment.air())
                - restoring * (surface - state[at + 1]);
        // Half of the step's own change counts already, which keeps long steps stable.
        double change = gain / (capacity / Moment.SECONDS + (moment.convection() + restoring + RADIATING) / 2);
        state[at] = (float) (surface + change);
        state[at + 1] += (float) ((surface - state[at + 1]) * (Moment.SECONDS / DAY));
        return Radiation.OF_LIGHT * albedo * light
                + Radiation.OF_INFRARED
                        * (emissivity * Radiation.emitted(surface + change / 2) + (1 - emissivity) * infrared);
    }
}
