package org.ridgeline.survey;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** A made-up survey. The points know their true classes, and the store does not. */
public final class Land {
    public final PointCloud points = new PointCloud(0);
    public final Random random = new Random(5);

    /** Scans a square from the origin with 3 cm of noise. Where the height is not a number, there is no point. */
    public Land scan(double side, double density, int pointClass, DoubleBinaryOperator height) {
        double step = 1 / Math.sqrt(density);
        for (double column = 0; column < side; column += step) {
            for (double row = 0; row < side; row += step) {
                double x = column + step * random.nextDouble();
                double y = row + step * random.nextDouble();
                double z = height.applyAsDouble(x, y) + 0.03 * random.nextGaussian();
                if (!Double.isNaN(z)) {
                    points.add(x, y, z, pointClass);
                }
            }
        }
        return this;
    }

    /** A crown on level ground at 0, through which most pulses go on. */
    public Land tree(double x, double y, double radius, double height) {
        for (int i = 0; i < 25 * radius * radius; i++) {
            double reach = radius * Math.sqrt(random.nextDouble());
            double turn = 2 * Math.PI * random.nextDouble();
            double z = height - radius + Math.sqrt(radius * radius - reach * reach) - 0.7 * random.nextExponential();
            points.add(
                    x + reach * Math.cos(turn),
                    y + reach * Math.sin(turn),
                    Math.max(2.6, z),
                    PointClass.HIGH_VEGETATION,
                    1,
                    i % 4 == 0 ? 1 : 2);
        }
        return this;
    }

    public PointStore store(boolean withClasses) {
        PointStore store = new PointStore(Long.MAX_VALUE);
        PointStore.Writer writer = store.writer(0);
        for (int i = 0; i < points.size(); i++) {
            writer.accept(
                    points.x(i),
                    points.y(i),
                    points.z(i),
                    withClasses ? points.pointClass(i) : 0,
                    points.returnNumber(i),
                    points.returnCount(i));
        }
        writer.flush();
        return store;
    }
}
