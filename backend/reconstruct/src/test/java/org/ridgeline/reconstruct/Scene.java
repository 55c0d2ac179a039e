package org.ridgeline.reconstruct;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** A footprint on level ground at height 0, and the points of a made-up survey of it. */
public final class Scene {
    public static final String RECTANGLE = "POLYGON((0 0, 16 0, 16 10, 0 10, 0 0))";
    public static final DoubleBinaryOperator GABLE = (x, y) -> 9 - 0.8 * Math.abs(y - 5);
    public static final DoubleBinaryOperator HIP =
            (x, y) -> 5 + 0.8 * Math.min(Math.min(x, 16 - x), Math.min(y, 10 - y));

    public final Geometry outline;
    public final PointCloud points = new PointCloud(0);
    public final Random random = new Random(11);

    public Scene(String wkt) {
        try {
            outline = new WKTReader().read(wkt);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Scans the footprint's whole box with 2 cm of noise; a height that is not a number returns no point. */
    public Scene scan(double density, DoubleBinaryOperator height) {
        return scan(density, PointClass.BUILDING, height);
    }

    public Scene scan(double density, int pointClass, DoubleBinaryOperator height) {
        Envelope box = outline.getEnvelopeInternal();
        double step = 1 / Math.sqrt(density);
        for (double column = box.getMinX(); column < box.getMaxX(); column += step) {
            for (double row = box.getMinY(); row < box.getMaxY(); row += step) {
                double x = column + step * (0.2 + 0.6 * random.nextDouble());
                double y = row + step * (0.2 + 0.6 * random.nextDouble());
                double z = height.applyAsDouble(x, y) + 0.02 * random.nextGaussian();
                if (!Double.isNaN(z)) {
                    points.add(x, y, z, pointClass);
                }
            }
        }
        return this;
    }

    public Building build() {
        return build(Method.AUTO, true);
    }

    public Building build(Method method, boolean hasBuildingClass) {
        return new Reconstructor(method)
                .reconstruct(new Footprint("a", outline), new Site(points, hasBuildingClass, 0, List.of()));
    }
}
