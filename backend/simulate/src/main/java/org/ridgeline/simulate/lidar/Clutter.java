package org.ridgeline.simulate.lidar;

import java.util.SplittableRandom;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/**
 * Roughens a survey of the generated town into something nearer a real one, for a classifier to learn from: cars, fences
 * and shrubs on the ground, chimneys and railings on the roofs, and split echoes there.
 */
public final class Clutter {
    /** Each square of so many metres may hold one thing. */
    private static final double PLOT = 7;

    private static final double SPLIT_ON_ROOFS = 0.06;

    private Clutter() {}

    public static PointCloud added(PointCloud points, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        PointCloud rough = new PointCloud(points.size());
        for (int i = 0; i < points.size(); i++) {
            long column = (long) Math.floor(points.x(i) / PLOT);
            long row = (long) Math.floor(points.y(i) / PLOT);
            double kind = new SplittableRandom(column * 1_000_003 + row).nextDouble();
            double x = points.x(i) - column * PLOT;
            double y = points.y(i) - row * PLOT;
            int given = points.pointClass(i);
            double lift = given == PointClass.GROUND
                    ? onGround(kind, x, y, random)
                    : given == PointClass.BUILDING ? onRoof(kind, x, y, random) : 0;
            boolean split = (given == PointClass.BUILDING || lift > 0) && random.nextDouble() < SPLIT_ON_ROOFS;
            rough.add(
                    points.x(i),
                    points.y(i),
                    points.z(i) + lift,
                    given == PointClass.GROUND && lift > 0 ? PointClass.OTHER : given,
                    points.returnNumber(i),
                    points.returnCount(i) + (split ? 1 : 0));
        }
        return rough;
    }

    private static double onGround(double kind, double x, double y, SplittableRandom random) {
        if (kind < 0.08) {
            return x < 4.4 && y < 1.8 ? 0.9 + 0.6 * Math.sin(Math.PI * x / 4.4) : 0; // a car
        }
        if (kind < 0.14) {
            return x < 0.4 ? 0.4 + 1.6 * random.nextDouble() : 0; // a fence
        }
        return kind < 0.2 && Math.hypot(x - 3, y - 3) < 1.5 ? 0.4 + 1.3 * random.nextDouble() : 0; // a shrub
    }

    private static double onRoof(double kind, double x, double y, SplittableRandom random) {
        if (kind < 0.5) {
            return x < 1 && y < 1.5 ? 1.5 * random.nextDouble() : 0; // a chimney
        }
        return kind < 0.62 && x < 3.5 && y < 4 ? random.nextDouble() * random.nextDouble() * 1.5 : 0; // a terrace
    }
}
