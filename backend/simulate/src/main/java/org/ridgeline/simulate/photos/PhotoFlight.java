package org.ridgeline.simulate.photos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Distortion;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Bounds;

/**
 * Plans a flight with oblique cameras. The area is divided into fields, and each is photographed from four sides at about
 * 45 degrees and from above, through a lens that distorts and with an exposure that varies.
 */
public final class PhotoFlight {
    /** A photo to take, with its {@code exposure} as a factor on blue, green and red. */
    public record Shot(Camera camera, double[] exposure) {}

    private static final int PER_FIELD = 5;

    /** A photo is this many times as wide as its field. */
    private static final double OVERLAP = 1.7;

    private static final double FOCAL_PER_WIDTH = 1.5;

    private PhotoFlight() {}

    public static List<Shot> over(Bounds area, int count, double megapixels, long seed) {
        int width = (int) Math.round(Math.sqrt(1.5e6 * megapixels));
        int height = (int) Math.round(width / 1.5);
        double focal = FOCAL_PER_WIDTH * width;
        Lens lens = new Lens(
                width,
                height,
                focal,
                focal,
                0.503 * width,
                0.496 * height,
                Distortion.brown(-0.12, 0.06, 0, 0.0008, -0.0005));
        double across = area.maxX() - area.minX();
        double along = area.maxY() - area.minY();
        int fields = Math.max(1, count / PER_FIELD);
        int rows = (int) Math.max(1, Math.min(fields, Math.round(Math.sqrt(fields * along / across))));
        double distance = FOCAL_PER_WIDTH * OVERLAP * Math.max(along / rows, across / Math.floorDiv(fields, rows));
        Random random = new Random(seed);
        List<Shot> shots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int field = i / PER_FIELD % fields;
            int row = field % rows;
            int columns = (fields - row + rows - 1) / rows;
            int column = field / rows;
            double heading = 90 * (i % PER_FIELD) + random.nextDouble(-20, 20);
            Pose aimed = Pose.looking(
                    area.minX() + across * (column + 0.5) / columns,
                    area.minY() + along * (row + 0.5) / rows,
                    (area.minZ() + area.maxZ()) / 2,
                    heading,
                    (i % PER_FIELD == PER_FIELD - 1 ? -86 : -45) + random.nextDouble(-3, 3),
                    random.nextDouble(-2, 2));
            double[] forward = aimed.forward();
            // Each odd photo is as much darker as the one before it is brighter, so that the mean is the truth.
            double[] exposure = new double[3];
            double brightness = Math.exp(random.nextDouble(-0.17, 0.17));
            double[] before = i % 2 == 1 ? shots.get(i - 1).exposure : null;
            Arrays.setAll(
                    exposure,
                    channel -> before != null
                            ? 1 / before[channel]
                            : brightness * Math.exp(random.nextDouble(-0.03, 0.03)));
            shots.add(new Shot(
                    new Camera(
                            lens, aimed.moved(-distance * forward[0], -distance * forward[1], -distance * forward[2])),
                    exposure));
        }
        return shots;
    }

    /** So high above an area that its photo is a true orthophoto of it. */
    public static Shot plumb(Bounds area, double pixel) {
        double altitude = 500_000;
        Lens lens = Lens.pinhole(
                (int) Math.round((area.maxX() - area.minX()) / pixel),
                (int) Math.round((area.maxY() - area.minY()) / pixel),
                altitude / pixel);
        return new Shot(
                new Camera(lens, Pose.looking(area.centreX(), area.centreY(), area.minZ() + altitude, 0, -90, 0)),
                new double[] {1, 1, 1});
    }
}
