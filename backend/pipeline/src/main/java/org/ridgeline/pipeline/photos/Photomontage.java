package org.ridgeline.pipeline.photos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;

/**
 * Paints a variant into an oriented photo. A pixel changes only where its ray meets a new building before anything else,
 * or where it shows today a building that the variant demolishes: there, what the model has behind is painted.
 */
public final class Photomontage {
    /** Of the picture that is made. */
    public static final int LONGEST_SIDE = 1600;

    private static final int WALL = 0xfaf3e6;
    private static final int ROOF = 0xc9a48f;
    private static final int CROWN = 0x6f8c5c;
    private static final int EDGE = 0x4a463f;
    private static final int SHADE = 0x39425a;
    private static final int USUAL_SKY = 0xc9dcec;
    private static final int USUAL_GROUND = 0x8f8c84;

    /** In metres: how far behind a demolished building the city is painted, and how far rays go. */
    private static final double BEHIND = 300;

    private static final double FAR = 20_000;

    /** Where the photo stays. */
    private static final int PHOTO = -1;

    /**
     * An oriented photo.
     *
     * @param taken in seconds since 1970, to light the variant by the sun of that moment
     * @param trees whether the survey's trees hide what is behind them
     */
    public record Source(
            Pixels picture, Camera camera, @Nullable Long taken, boolean trees) {}

    /** The picture, and the share of it that the variant has changed. */
    public record Result(Pixels picture, double changed) {}

    private final Pixels photo;
    private final Camera camera;
    private final Scene today;
    private final Scene planned;
    private final RayScene changes;
    private final BitSet added = new BitSet();
    private final BitSet demolished = new BitSet();
    private final double[] eye;
    private final double[] sun;
    private final boolean castsShadows;
    private final Ray ray = new Ray();
    private int sky = USUAL_SKY;
    private int ground = USUAL_GROUND;

    /** Tells apart the faces that {@link #colourAt} meets; 0 for the photo. */
    private int face;

    private Photomontage(Pixels photo, Source source, CityScenes city, Variant variant, Envelope site) {
        this.photo = photo;
        Pose pose = source.camera.pose();
        camera = new Camera(source.camera.lens().resized(photo.width(), photo.height()), pose);
        eye = new double[] {pose.x(), pose.y(), pose.z()};
        site.expandBy(variant.demolished().isEmpty() ? 5 : BEHIND);
        site.expandToInclude(pose.x(), pose.y());
        List<CityScenes.Tile> tiles = city.around(Plans.box(site, 20), 45);
        Function<Variant, Scene> scene = state -> {
            Scene built = city.scene(tiles, state, city.ground(), List.of(), Work.QUIET);
            return source.trees ? city.planted(built, Plans.box(site, 20).getEnvelopeInternal()) : built;
        };
        today = scene.apply(Variant.NONE);
        planned = scene.apply(variant);
        List<Body> changed = Stream.concat(
                        planned.bodies().stream().filter(Body::proposed),
                        today.bodies().stream()
                                .filter(body -> variant.demolished().contains(body.id())))
                .toList();
        changed.forEach(body -> (body.proposed() ? added : demolished).set(body.number()));
        changes = today.withOnly(changed).rays();
        Observer observer = Observer.at(city.system(), pose.x(), pose.y());
        double[] actual = source.taken == null ? new double[3] : observer.direction(observer.sun(source.taken));
        castsShadows = actual[2] > 0.03;
        // Without a sun, the light comes from over the photographer's left shoulder.
        sun = castsShadows
                ? actual
                : Pose.looking(0, 0, 0, pose.angles()[0] + 235, 40, 0).forward();
    }

    public static Result paint(Source source, CityScenes city, Variant variant) {
        Pixels photo = Downsampling.within(source.picture, LONGEST_SIDE);
        Envelope site = new Envelope();
        variant.added()
                .forEach(building -> site.expandToInclude(building.bounds().envelope()));
        city.index().stream()
                .filter(entry -> variant.demolished().contains(entry.id()))
                .forEach(entry -> site.expandToInclude(entry.bounds().envelope()));
        return site.isNull() ? new Result(photo, 0) : new Photomontage(photo, source, city, variant, site).paint();
    }

    private Result paint() {
        if (!demolished.isEmpty()) {
            sky = usualColour(Scene.NOTHING, USUAL_SKY);
            ground = usualColour(Scene.TERRAIN, USUAL_GROUND);
        }
        int width = photo.width();
        Pixels montage = new Pixels(width, photo.height(), photo.bgr().clone());
        int[] faces = new int[width * photo.height()];
        int changed = 0;
        for (int row = 0; row < photo.height(); row++) {
            for (int column = 0; column < width; column++) {
                int colour = colourAt(column + 0.5, row + 0.5);
                faces[row * width + column] = face;
                if (colour != PHOTO) {
                    montage.set(column, row, colour);
                    changed++;
                }
            }
        }
        for (int row = 1; row < photo.height() - 1; row++) {
            for (int column = 1; column < width - 1; column++) {
                int at = row * width + column;
                if (faces[at] != faces[at - 1]
                        || faces[at] != faces[at + 1]
                        || faces[at] != faces[at - width]
                        || faces[at] != faces[at + width]) {
                    montage.set(column, row, edge(column, row));
                }
            }
        }
        return new Result(montage, (double) changed / faces.length);
    }

    /** The mean of nine rays, darkened where two painted faces meet. */
    private int edge(int column, int row) {
        int mean = 0;
        int first = 0;
        int others = 0;
        int count = 0;
        for (int v = 0; v < 3; v++) {
            for (int u = 0; u < 3; u++) {
                int colour = colourAt(column + (u + 0.5) / 3, row + (v + 0.5) / 3);
                mean = Pixels.mix(mean, colour == PHOTO ? photo.get(column, row) : colour, 256 / ++count);
                first = first == 0 ? face : first;
                others += face != 0 && face != first ? 1 : 0;
            }
        }
        return Pixels.mix(mean, EDGE, others > 0 ? 80 : 0);
    }

    private int colourAt(double column, double row) {
        face = 0;
        double[] way = camera.direction(column, row);
        if (!changes.anyHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], 0, FAR))) {
            return PHOTO;
        }
        Scene.Hit hit = firstHit(planned, way);
        int obstacle = hit == null ? Scene.NOTHING : hit.obstacle();
        if (obstacle < 0 || !added.get(obstacle)) {
            Scene.Hit before = firstHit(today, way);
            if (before == null || before.obstacle() < 0 || !demolished.get(before.obstacle())) {
                return PHOTO;
            }
        }
        if (hit == null || obstacle < 0) {
            face = obstacle == Scene.TREE ? 2 : 1;
            return obstacle == Scene.TREE ? CROWN : hit == null ? sky : ground;
        }
        return shaded(obstacle, way, hit.share() * FAR);
    }

    /** The map's own straight lines, as in the resection: a refraction of 1 takes the earth's curve out. */
    private Scene.@Nullable Hit firstHit(Scene scene, double[] way) {
        return scene.firstHit(eye, Vectors.plus(eye, FAR, way), 1, ray);
    }

    private int shaded(int body, double[] way, double distance) {
        planned.rays().closestHit(ray.aim(eye[0], eye[1], eye[2], way[0], way[1], way[2], distance - 0.01, FAR));
        double[] normal = Vectors.plus(new double[3], -Math.signum(Vectors.dot(ray.normal(), way)), ray.normal());
        face = 3
                + Math.floorMod(
                        31 * (31 * (31L * body + Math.round(20 * normal[0])) + Math.round(20 * normal[1]))
                                + Math.round(20 * normal[2]),
                        1 << 30);
        double[] place = Vectors.plus(eye, distance - 0.03, way);
        double facing = Math.max(0, Vectors.dot(normal, sun));
        boolean shadowed = castsShadows
                && facing > 0
                && planned.rays().anyHit(ray.aim(place[0], place[1], place[2], sun[0], sun[1], sun[2], 0.05, FAR));
        // Less sky is seen from low down, and a little light from the left keeps faces apart in the shade.
        double above = Math.min(1, Math.max(0, place[2] - planned.ground().heightAt(place[0], place[1])) / 15);
        double light = 0.6
                + 0.1 * above
                - 0.07 * Vectors.dot(normal, camera.pose().right())
                + (shadowed ? 0 : 0.32 * Math.sqrt(facing));
        return Pixels.mix(SHADE, normal[2] > Body.WALL ? ROOF : WALL, (int) (256 * Math.min(1, light)));
    }

    /** A colour that the photo has where the model has only sky, or only ground. The sky is among the brighter ones. */
    private int usualColour(int obstacle, int otherwise) {
        List<Integer> colours = new ArrayList<>();
        for (int row = 0; row < photo.height(); row += 16) {
            for (int column = 0; column < photo.width(); column += 16) {
                double[] way = camera.direction(column, row);
                Scene.Hit hit = firstHit(today, way);
                if (hit == null ? obstacle == Scene.NOTHING && way[2] > 0 : hit.obstacle() == obstacle) {
                    colours.add(photo.get(column, row));
                }
            }
        }
        colours.sort(Comparator.comparingInt(rgb -> (rgb >> 16) + (rgb >> 8 & 255) + (rgb & 255)));
        return colours.size() < 10 ? otherwise : colours.get(colours.size() * (obstacle == Scene.NOTHING ? 7 : 5) / 10);
    }
}
