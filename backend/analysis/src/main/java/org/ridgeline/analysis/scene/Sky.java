package org.ridgeline.analysis.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ridgeline.model.rays.Ray;

/**
 * Directions toward the sky in grid coordinates, each with what it is worth: hours of sun, a share of the sky, energy.
 *
 * @param directions unit vectors, three numbers each
 * @param cosine whether a direction's worth falls with its angle to the surface, as light's does
 * @param aperture the cosine of the widest horizontal angle to a wall's normal that counts; 0 for no limit
 * @param solar whether the directions are places of the sun
 */
public record Sky(double[] directions, double[] weights, boolean cosine, double aperture, boolean solar) {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** Places of the sun. */
    public Sky(double[] directions, double[] weights, boolean cosine, double aperture) {
        this(directions, weights, cosine, aperture, true);
    }

    /** Directions spread evenly over the upper half of the sphere. {@code radiance} is given the sine of the altitude. */
    public static Sky dome(int count, boolean cosine, DoubleUnaryOperator radiance) {
        double[] directions = new double[3 * count];
        double[] weights = new double[count];
        double open = 0;
        for (int i = 0; i < count; i++) {
            double up = (i + 0.5) / count;
            directions[3 * i] = Math.sqrt(1 - up * up) * Math.sin(i * GOLDEN_ANGLE);
            directions[3 * i + 1] = Math.sqrt(1 - up * up) * Math.cos(i * GOLDEN_ANGLE);
            directions[3 * i + 2] = up;
            weights[i] = radiance.applyAsDouble(up);
            open += weights[i] * (cosine ? up : 1);
        }
        return new Sky(directions, weights, cosine, 0, false).times(1 / open);
    }

    /** The directions of several skies together. */
    public static Sky sum(List<Sky> skies) {
        return new Sky(
                skies.stream()
                        .flatMapToDouble(sky -> Arrays.stream(sky.directions))
                        .toArray(),
                skies.stream()
                        .flatMapToDouble(sky -> Arrays.stream(sky.weights))
                        .toArray(),
                skies.get(0).cosine,
                skies.get(0).aperture,
                skies.get(0).solar);
    }

    public int size() {
        return weights.length;
    }

    public double total() {
        return Arrays.stream(weights).sum();
    }

    public Sky times(double factor) {
        return new Sky(
                directions,
                Arrays.stream(weights).map(weight -> weight * factor).toArray(),
                cosine,
                aperture,
                solar);
    }

    /** As seen through a window's reveal, which admits so many degrees to either side. */
    public Sky through(double halfAngle) {
        return new Sky(directions, weights, cosine, halfAngle >= 90 ? 0 : Math.cos(Math.toRadians(halfAngle)), solar);
    }

    /** What a direction is worth to a sample if nothing is in the way. */
    public double worth(int direction, Samples samples, int i) {
        double dx = directions[3 * direction];
        double dy = directions[3 * direction + 1];
        double dz = directions[3 * direction + 2];
        double nx = samples.normal(i, 0);
        double ny = samples.normal(i, 1);
        double nz = samples.normal(i, 2);
        if (nx == 0 && ny == 0 && nz == 0) {
            return weights[direction] * (cosine ? dz : 1);
        }
        double sideways = nx * dx + ny * dy;
        double facing = sideways + nz * dz;
        boolean inReveal = aperture > 0
                && Math.abs(nz) < Body.WALL
                && sideways < aperture * Math.sqrt((dx * dx + dy * dy) * (nx * nx + ny * ny));
        return facing <= 0 || inReveal ? 0 : weights[direction] * (cosine ? facing : 1);
    }

    /** What stands between a sample and one of the directions, or {@link Scene#NOTHING}. */
    public int obstacle(int direction, Scene scene, Samples samples, int i, Ray ray) {
        return scene.obstacleToward(
                samples.x(i),
                samples.y(i),
                samples.z(i),
                directions[3 * direction],
                directions[3 * direction + 1],
                directions[3 * direction + 2],
                ray);
    }
}
