package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;

/**
 * Where sound comes from: a point, or a line that sounds alike all along.
 *
 * @param line x, y, z triples. It lies {@code height} above the z, or above the ground where that is higher or the z is NaN. A
 *     point with a z is exactly there.
 * @param softness the ground factor G under it, or NaN for that of the ground
 * @param importance about its A-weighted power, for a line each metre's. It only decides how closely it is sampled.
 */
public record Emitter(double[] line, double height, double softness, Directivity directivity, double importance)
        implements Serializable {
    /** How its power is spread over the directions. */
    public enum Directivity {
        EVEN,
        /** Mostly to the sides, as from the upper source of a train. */
        SIDEWAYS,
        /** As that, and by the elevation as from wheels and rails. */
        WHEELS;

        /** {@code along} is the cosine of the angle to the line in plan, and {@code rise} that above the horizontal in radians. */
        double gain(int band, double along, double rise) {
            double level = this == EVEN ? 1 : 1 - 0.99 * along * along;
            return this != WHEELS || rise <= 0
                    ? level
                    : level
                            * Math.pow(
                                    (Bands.hertz(band) + 600) / 200.0,
                                    4 / 3.0 * (2 / 3.0 * Math.sin(2 * rise) - Math.sin(rise)));
        }
    }

    public boolean isPoint() {
        return line.length == 3;
    }
}
