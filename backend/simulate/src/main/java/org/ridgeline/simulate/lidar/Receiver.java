package org.ridgeline.simulate.lidar;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;

/** Follows pulses through a scene and records their echoes. Leaves let a part of a pulse pass; water swallows most. */
final class Receiver {
    private static final int MOST_RETURNS = 4;
    /** Echoes that are closer than this many metres cannot be told apart. */
    private static final double DEAD_ZONE = 1;

    private static final double LEAF_ECHO = 0.75;
    private static final double LEAF_STOPS = 0.35;
    private static final double MEAN_DEPTH_IN_CROWN = 0.7;
    private static final double WATER_ECHO = 0.05;

    private final RayScene scene;
    private final Flight flight;
    private final RandomGenerator random;
    private final Ray ray = new Ray();
    private final double[] ranges = new double[MOST_RETURNS];
    private final int[] classes = new int[MOST_RETURNS];
    private final PointCloud points;
    private double[] times;
    private float[] angles;

    Receiver(RayScene scene, Flight flight, RandomGenerator random, int capacity) {
        this.scene = scene;
        this.flight = flight;
        this.random = random;
        points = new PointCloud(capacity);
        times = new double[capacity];
        angles = new float[capacity];
    }

    /** Sends a pulse across the line of flight, in the unit direction (0, dy, dz); the angle is in radians. */
    void pulse(double x, double y, double z, double dy, double dz, double time, double angle) {
        double[] sensor = {x, y, z};
        double[] beam = {0, dy, dz};
        pulse(sensor, beam, sensor, beam, time, angle);
    }

    /** Sends a pulse from a sensor along a unit beam, and records its echoes as if it had gone another way. */
    void pulse(double[] sensor, double[] beam, double[] from, double[] along, double time, double angle) {
        ray.aim(sensor[0], sensor[1], sensor[2], beam[0], beam[1], beam[2], 0, Double.POSITIVE_INFINITY);
        int count = echoes();
        if (points.size() + count > times.length) {
            times = Arrays.copyOf(times, times.length * 3 / 2 + count);
            angles = Arrays.copyOf(angles, times.length);
        }
        for (int i = 0; i < count; i++) {
            double range = ranges[i] + flight.noise() * random.nextGaussian();
            times[points.size()] = time;
            angles[points.size()] = (float) Math.toDegrees(angle);
            int pointClass = flight.classified() ? classes[i] : PointClass.NEVER_CLASSIFIED;
            points.add(
                    from[0] + range * along[0],
                    from[1] + range * along[1],
                    from[2] + range * along[2],
                    pointClass,
                    i + 1,
                    count);
        }
    }

    Strip strip(int number) {
        return new Strip(number, points, times, angles);
    }

    private int echoes() {
        int count = 0;
        boolean hit = scene.closestHit(ray);
        while (hit && count < MOST_RETURNS) {
            double range = ray.distance();
            int material = ray.object();
            if (material != PointClass.HIGH_VEGETATION) {
                boolean heard = material != PointClass.WATER || random.nextDouble() < WATER_ECHO;
                return heard ? record(count, range, material) : count;
            }
            hit = scene.closestHit(ray.range(range + 1e-3, Double.POSITIVE_INFINITY));
            double leaf = range + MEAN_DEPTH_IN_CROWN * random.nextExponential();
            if (leaf < ray.distance() && random.nextDouble() < LEAF_ECHO) {
                count = record(count, leaf, material);
                hit &= random.nextDouble() >= LEAF_STOPS;
            }
        }
        return count;
    }

    private int record(int count, double range, int material) {
        if (count > 0 && range < ranges[count - 1] + DEAD_ZONE) {
            return count;
        }
        ranges[count] = range;
        classes[count] = material;
        return count + 1;
    }
}
