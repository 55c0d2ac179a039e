package org.ridgeline.simulate.lidar;

import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * How a town is surveyed.
 *
 * @param density pulses per square metre, all strips together
 * @param noise the standard deviation of a measured range, in metres
 * @param classified whether the points carry their true classes
 */
public record Flight(double density, double noise, boolean classified) {
    public static final double USUAL_DENSITY = 8;
    public static final double USUAL_NOISE = 0.025;

    public Flight {
        if (!(density >= 0.1 && density <= 50)) {
            throw new InputException(
                    "--density", Message.of("pipeline.outRange", density), Message.of("pipeline.givePointsPer"));
        }
        if (!(noise >= 0 && noise <= 1)) {
            throw new InputException(
                    "--noise", Message.of("pipeline.outRange", noise), Message.of("pipeline.giveToMetres"));
        }
    }
}
