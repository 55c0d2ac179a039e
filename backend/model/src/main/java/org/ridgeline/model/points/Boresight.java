package org.ridgeline.model.points;

import java.util.Arrays;
import org.ridgeline.model.geometry.Vectors;

/** How a scanner is turned against its aircraft, in degrees about the axes that point ahead, to the right and down. */
public record Boresight(double roll, double pitch, double yaw) {
    public static final Boresight NONE = new Boresight(0, 0, 0);

    /** Those three axes, for a level flight along a unit vector. */
    public static double[][] axes(double[] forward) {
        return new double[][] {{forward[0], forward[1], 0}, {forward[1], -forward[0], 0}, {0, 0, -1}};
    }

    /** Where a beam really points, that the scanner takes for this one. */
    public double[] turn(double[] beam, double[] forward) {
        double[][] axes = axes(forward);
        double[] rotation = new double[3];
        Arrays.setAll(rotation, i -> Math.toRadians(roll * axes[0][i] + pitch * axes[1][i] + yaw * axes[2][i]));
        return Vectors.rotated(beam, rotation);
    }
}
