package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/** Tells what of a model can be seen from outside, by rays that leave it. Glass stops them too. For one thread. */
final class Outside {
    /** In metres: a ray begins this far off its face. */
    private static final double LIFT = 0.002;

    private static final double FAR = 1e4;

    /** A face is probed near its corners and sides, and at a place for each so many square metres. */
    private static final double AREA_PER_PROBE = 0.3;

    private static final int MOST_PROBES = 120;

    /** In square metres: a smaller face is probed only at its middle. */
    private static final double SMALL = 0.005;

    private static final int RAYS_PER_PROBE = 8;
    private static final int RAYS_OF_OPENNESS = 200;

    /** The weights of a triangle's first two corners. */
    private static final double[][] RIM = {
        {0.98, 0.01}, {0.01, 0.98}, {0.01, 0.01}, {0.495, 0.495}, {0.495, 0.01}, {0.01, 0.495}
    };

    private final RayScene scene;
    private final Ray ray = new Ray();

    /** There is at least one face. */
    Outside(List<Surface> faces) {
        scene = new RayScene(List.of(new RayTile(List.of(new RayTile.Mesh(
                0,
                faces.stream()
                        .flatMapToDouble(face -> Arrays.stream(face.triangles()))
                        .toArray())))));
    }

    /** Those of some triangles that are seen, each facing a side from which it is. */
    List<Surface> seen(List<Surface> triangles) {
        List<Surface> seen = new ArrayList<>();
        for (Surface triangle : triangles) {
            if (isSeen(triangle)) {
                seen.add(triangle);
            } else if (isSeen(turned(triangle))) {
                seen.add(turned(triangle));
            }
        }
        return seen;
    }

    /** The share of the directions in front of a place in which nothing stands. */
    double openness(double[] place, double[] normal) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, RAYS_OF_OPENNESS)
                        .filter(i -> escapes(place, direction(normal, random)))
                        .count()
                / (double) RAYS_OF_OPENNESS;
    }

    /** To the first face within {@code reach}, or NaN. */
    double distance(double[] from, double[] direction, double reach) {
        return scene.closestHit(ray.aim(from[0], from[1], from[2], direction[0], direction[1], direction[2], 0, reach))
                ? ray.distance()
                : Double.NaN;
    }

    static Surface turned(Surface face) {
        double[] ring = face.rings().get(0);
        double[] backward = new double[ring.length];
        Arrays.setAll(backward, i -> ring[ring.length - 3 - i / 3 * 3 + i % 3]);
        return new Surface(face.type(), List.of(backward), null, face.paint(), face.attributes());
    }

    private boolean isSeen(Surface triangle) {
        double[] t = triangle.rings().get(0);
        double[] normal = triangle.normal();
        double area = triangle.area();
        int probes = area < SMALL ? 1 : 1 + RIM.length + (int) Math.min(MOST_PROBES, area / AREA_PER_PROBE);
        SplittableRandom random = new SplittableRandom(1);
        double[] place = new double[3];
        for (int probe = 0; probe < probes; probe++) {
            double a =
                    probe == 0 ? 1 / 3.0 : probe <= RIM.length ? RIM[probe - 1][0] : 1 - Math.sqrt(random.nextDouble());
            double b = probe == 0 ? 1 / 3.0 : probe <= RIM.length ? RIM[probe - 1][1] : (1 - a) * random.nextDouble();
            Arrays.setAll(
                    place, axis -> a * t[axis] + b * t[3 + axis] + (1 - a - b) * t[6 + axis] + LIFT * normal[axis]);
            for (int i = 0; i < (probe == 0 ? 3 : 1) * RAYS_PER_PROBE; i++) {
                if (escapes(place, i == 0 ? normal : direction(normal, random))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean escapes(double[] from, double[] direction) {
        return !scene.anyHit(ray.aim(from[0], from[1], from[2], direction[0], direction[1], direction[2], 0, FAR));
    }

    /** Any on the side of a normal, all being as likely. */
    private static double[] direction(double[] normal, SplittableRandom random) {
        double[] any = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        return any[0] * normal[0] + any[1] * normal[1] + any[2] * normal[2] >= 0
                ? any
                : new double[] {-any[0], -any[1], -any[2]};
    }
}
