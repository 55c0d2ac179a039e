package org.ridgeline.analysis.heat;

import java.time.LocalDateTime;

/**
 * The weather of twenty minutes. Radiation is in W/m².
 *
 * @param time its middle, on the city's clock
 * @param counted whether it lies in the hours that are asked about
 * @param sun the unit vector toward it, in grid coordinates
 * @param beam from the sun and its halo, on a surface that faces them; 0 at night
 * @param diffuse from the rest of the sky, on open level ground
 * @param chill by how much the sky's infrared on such ground is less than that of a black body as warm as the air
 * @param air in °C
 * @param vapour its pressure, in kPa
 * @param wind in m/s, 10 m above the weather station
 * @param windFrom in degrees from true north
 */
record Moment(
        LocalDateTime time,
        boolean counted,
        double[] sun,
        double beam,
        double diffuse,
        double chill,
        double air,
        double vapour,
        double wind,
        double windFrom) {
    static final int SECONDS = 1200;
    static final int PER_HOUR = 3;
    static final int PER_DAY = 24 * PER_HOUR;

    /** The share of the station's wind that blows along a town's surfaces. */
    private static final double NEAR_SURFACES = 0.5;

    private static final double ALBEDO_OF_LEAVES = 0.15;

    /** In W/m²K, by the usual linear rule for a plate in the wind. */
    double convection() {
        return 5.7 + 3.8 * NEAR_SURFACES * wind;
    }

    /** The light that a crown sends back, as a ball that takes it in on one side and scatters it to all. */
    double glow() {
        return ALBEDO_OF_LEAVES * (beam / 4 + diffuse / 2);
    }
}
