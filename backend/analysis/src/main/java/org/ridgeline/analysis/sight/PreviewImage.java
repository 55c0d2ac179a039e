package org.ridgeline.analysis.sight;

import java.awt.image.BufferedImage;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;

/** A picture of a city without a browser or a graphics card: one ray per pixel, and more along edges. */
public final class PreviewImage {
    /**
     * In the city's coordinate system.
     *
     * @param heading in degrees from true north; {@code pitch} and the horizontal {@code field} of view are degrees too
     */
    public record Camera(double x, double y, double z, double heading, double pitch, double field) {}

    private static final int WALL = 0xfff8ea;
    private static final int TILES = 0xd08e70;
    private static final int SLATE = 0x8d98a5;
    private static final int FLAT_ROOF = 0xc4c2bc;
    private static final int PROPOSED = 0x62c3e2;
    private static final int TRUNK = 0x8a7862;
    private static final int OUTLINE = 0x4a463f;
    private static final int CROWN = 0x8fb078;
    private static final int GROUND = 0xccd8ae;
    private static final int HAZE = 0xd8e8f3;
    private static final int ZENITH = 0x6ba3dc;
    private static final int SHADOW = 0xaeb6d6;
    private static final int DUSK = 0xffdcc0;
    private static final int NIGHT = 0x5c698f;
    private static final int WHITE = 0xffffff;

    /** In metres around the middle of the view. Beyond it all is haze, so that a large city costs no more. */
    private static final double REACH = 800;

    /** In metres around an eye in the street: so far the ground is drawn finely. */
    private static final double CLOSE = 80;

    private static final int EDGE_CONTRAST = 14;

    private final Stage stage;
    private final double[] eye;
    private final Scene scene;
    private final Scene bareGround;
    private final Envelope area;
    private final double[] forward;
    private final double[] right;
    private final double[] up;
    private final double[] sun;
    private final int light;
    private final double farthest;
    private final BitSet stately = new BitSet();
    private final RayScene trunks;
    private final GroundColours nearCover;
    private final GroundColours cover;
    private final Ray ray = new Ray();

    /** Tells apart the faces that {@link #colourAt} meets; 0 for all but buildings. */
    private int face;

    private PreviewImage(Stage stage, Pose pose, Observer observer, Instant time) {
        this.stage = stage;
        eye = new double[] {pose.x(), pose.y(), pose.z()};
        forward = pose.forward();
        right = pose.right();
        up = Vectors.plus(new double[3], -1, pose.down());
        Observer.Position position = observer.sun((double) time.getEpochSecond());
        sun = observer.direction(position);
        light = mix(NIGHT, mix(DUSK, WHITE, position.altitude() / 15), (position.altitude() + 10) / 13);
        area = stage.area();
        scene = stage.scene();
        Envelope at = new Envelope(eye[0], eye[0], eye[1], eye[1]);
        farthest = Math.min(
                20_000,
                area.distance(at)
                        + area.getDiameter()
                        + Math.abs(eye[2] - scene.ground().heightAt(eye[0], eye[1])));
        // As in the tiles, towers and halls are roofed with slate.
        scene.bodies().stream()
                .filter(body -> body.height() >= 22 || body.bounds().envelope().getArea() >= 600)
                .forEach(body -> stately.set(body.number()));
        bareGround = scene.withOnly(List.of());
        GroundCover ground = stage.city().model().cover();
        cover = new GroundColours(ground, area, GROUND);
        nearCover =
                stage.close() ? new GroundColours(ground, Plans.box(at, CLOSE).getEnvelopeInternal(), GROUND) : cover;
        trunks = stage.trunks(Plans.box(at, 3 * CLOSE).getEnvelopeInternal());
    }

    /** From the south-south-east, with the city's middle in view. */
    public static Camera overview(Bounds city) {
        double range = Math.max(150, Math.min(1500, 1.2 * city.envelope().getDiameter()));
        return new Camera(
                city.centreX() + 0.31 * range, city.centreY() - 0.85 * range, city.minZ() + 0.44 * range, -20, -26, 42);
    }

    public static BufferedImage paint(CityScenes city, Camera camera, Instant time, int width, int height) {
        return paint(city, Variant.NONE, camera, time, width, height);
    }

    /** With a variant built, in a colour of its own. */
    public static BufferedImage paint(
            CityScenes city, Variant variant, Camera camera, Instant time, int width, int height) {
        Bounds land = city.ground().bounds();
        Observer observer = Observer.at(city.system(), land.centreX(), land.centreY());
        Pose pose = Pose.looking(camera.x, camera.y, camera.z, camera.heading + observer.north(), camera.pitch, 0);
        double[] forward = pose.forward();
        double above = Math.max(0, camera.z - city.ground().heightAt(camera.x, camera.y));
        double ahead = forward[2] < -0.2 ? above / -forward[2] : REACH / 2 + 4 * above;
        Envelope area = new Envelope(camera.x, camera.x, camera.y, camera.y);
        area.translate(ahead * forward[0], ahead * forward[1]);
        area.expandBy(REACH);
        Scene built = city.scene(city.around(Plans.box(area, 0), 45), variant, city.ground(), List.of(), Work.QUIET);
        Stage stage = new Stage(
                city,
                city.planted(built, area, variant),
                area,
                number -> built.body(number).map(Body::proposed).orElse(false),
                false);
        return paint(
                stage,
                pose,
                Lens.pinhole(width, height, width / 2.0 / Math.tan(Math.toRadians(camera.field / 2))),
                observer,
                time);
    }

    /** Through a lens without distortion. */
    static BufferedImage paint(Stage stage, Pose pose, Lens lens, Observer observer, Instant time) {
        PreviewImage card = new PreviewImage(stage, pose, observer, time);
        int width = lens.width();
        int height = lens.height();
        double step = 1 / lens.focalX();
        int[] first = new int[width * height];
        int[] faces = new int[first.length];
        for (int y = 0; y < height; y++) {
            Workers.stopIfCancelled();
            for (int x = 0; x < width; x++) {
                first[y * width + x] = card.colourAt(step * (x - width / 2.0), step * (height / 2.0 - y));
                faces[y * width + x] = card.face;
            }
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int at = y * width + x;
                int beside = y * width + Math.min(width - 1, x + 1);
                int below = Math.min(height - 1, y + 1) * width + x;
                int colour = first[at];
                if (differ(colour, first[beside]) || differ(colour, first[below])) {
                    double across = step * (x - width / 2.0);
                    double upward = step * (height / 2.0 - y);
                    colour = mix(colour, card.colourAt(across + step / 3, upward - 2 * step / 3), 1 / 2.0);
                    colour = mix(colour, card.colourAt(across + 2 * step / 3, upward - step / 3), 1 / 3.0);
                }
                boolean outlined = stage.close() && (faces[at] != faces[beside] || faces[at] != faces[below]);
                image.setRGB(x, y, outlined ? mix(colour, OUTLINE, 0.3) : colour);
            }
        }
        return image;
    }

    public static byte[] jpeg(BufferedImage image) {
        return Illustration.jpeg(image).content();
    }

    private int colourAt(double across, double upward) {
        double[] way = new double[3];
        double length = Math.sqrt(1 + across * across + upward * upward);
        for (int axis = 0; axis < 3; axis++) {
            way[axis] = (forward[axis] + across * right[axis] + upward * up[axis]) / length;
        }
        double distance = farthest;
        int colour = -1;
        face = 0;
        double[] normal = {0, 0, 1};
        if (scene.rays().closestHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], 0.1, distance))) {
            distance = ray.distance();
            double side = -Math.signum(Vectors.dot(ray.normal(), way));
            normal = new double[] {side * ray.normal()[0], side * ray.normal()[1], side * ray.normal()[2]};
            colour = material(ray.object(), normal[2]);
            face = ray.object() < 0
                    ? 0
                    : 1
                            + Arrays.hashCode(new long[] {
                                ray.object(),
                                Math.round(4 * normal[0]),
                                Math.round(4 * normal[1]),
                                Math.round(4 * normal[2])
                            });
        }
        if (trunks.closestHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], 0.1, distance))) {
            distance = ray.distance();
            normal = ray.normal();
            colour = TRUNK;
            face = 0;
        }
        Scene.Hit ground = bareGround.firstHit(along(way, 0), along(way, distance), 1, ray);
        if (ground != null) {
            distance *= ground.share();
            normal = new double[] {0, 0, 1};
            double[] on = along(way, distance);
            colour = (nearCover.covers(on[0], on[1]) ? nearCover : cover).at(on[0], on[1]);
            face = 0;
        }
        if (colour < 0) {
            return multiply(mix(HAZE, ZENITH, 1 - Math.exp(-6 * Math.max(0, way[2]))), light);
        }
        double[] place = along(way, distance - 0.03);
        return multiply(mix(shaded(colour, place, normal), HAZE, haze(place, ground != null)), light);
    }

    private int material(int object, double upward) {
        if (object == Scene.TREE) {
            return CROWN;
        }
        if (object == Scene.STRUCTURE) {
            return upward < 0.15 ? WALL : FLAT_ROOF;
        }
        if (stage.highlighted().test(object)) {
            return PROPOSED;
        }
        int luck = (object * 0x9E3779B1) >>> 24;
        int pitched = stately.get(object) ? SLATE : mix(TILES, 0xc27a5e, luck / 255.0);
        return upward < 0.15 ? WALL : upward > 0.98 ? FLAT_ROOF : pitched;
    }

    private int shaded(int colour, double[] place, double[] normal) {
        double facing = Vectors.dot(normal, sun);
        boolean sunlit = facing > 0
                && sun[2] > 0
                && !scene.rays().anyHit(ray.aim(place[0], place[1], place[2], sun[0], sun[1], sun[2], 0.05, REACH));
        // A little light from the viewer's left keeps faces apart in the shade.
        int tint = mix(
                SHADOW,
                WHITE,
                (sunlit ? 0.65 + 0.45 * facing : 0.2 - 0.15 * normal[2]) - 0.2 * Vectors.dot(normal, right));
        return multiply(colour, tint);
    }

    /** From 0 to 1 at the edge of what is loaded, and for the ground also at its own edge. */
    private double haze(double[] place, boolean ground) {
        double edge = inside(area, place) / 250;
        return 1 - (ground ? Math.min(edge, inside(scene.ground().bounds().envelope(), place) / 50) : edge);
    }

    private static double inside(Envelope box, double[] place) {
        return Math.min(
                Math.min(place[0] - box.getMinX(), box.getMaxX() - place[0]),
                Math.min(place[1] - box.getMinY(), box.getMaxY() - place[1]));
    }

    private double[] along(double[] way, double distance) {
        return Vectors.plus(eye, distance, way);
    }

    private static boolean differ(int a, int b) {
        return Math.abs((a >> 16) - (b >> 16)) + Math.abs((a & 255) - (b & 255)) > EDGE_CONTRAST;
    }

    private static int mix(int from, int to, double share) {
        double part = Math.max(0, Math.min(1, share));
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) (0.5 + (1 - part) * ((from >> shift) & 255) + part * ((to >> shift) & 255)) << shift;
        }
        return mixed;
    }

    private static int multiply(int colour, int tint) {
        int product = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            product |= (((colour >> shift) & 255) * ((tint >> shift) & 255) / 255) << shift;
        }
        return product;
    }
}
