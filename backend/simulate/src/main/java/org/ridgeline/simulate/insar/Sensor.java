package org.ridgeline.simulate.insar;

/**
 * A single-pass interferometer.
 *
 * @param spacing of its pixels in slant range and along the track, in metres
 * @param noise the thermal noise in decibels, against the echo of average ground at a look angle of 45°
 */
public record Sensor(double spacing, int looks, double noise) {
    /** Gives about the height noise of the paper's data: 1 to 2 m on open ground. */
    public static final Sensor USUAL = new Sensor(1.2, 4, -15);

    /** In metres above the ground. */
    static final double ALTITUDE = 3000;

    /** In metres: the height of one turn of the phase. */
    static final double AMBIGUITY = 60;
}
