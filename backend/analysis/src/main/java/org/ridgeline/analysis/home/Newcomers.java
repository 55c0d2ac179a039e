package org.ridgeline.analysis.home;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/** A variant's new buildings, as places spread over their skins, to ask how much of them is seen. */
public final class Newcomers {
    private static final int PLACES = 600;

    /** In metres: what is lower is a square's paving, a wall or a bench, and no building. */
    private static final double LOWEST = 2;

    /** In metres: a place this near to the ground does not count, as one model may hold a hall and its square. */
    private static final double KNEE = 1;

    /** In metres: a line is clear of them until it is this near to their box. */
    private static final double MARGIN = 0.1;

    /**
     * What is seen of them from one place.
     *
     * @param share from 0 to 1
     * @param distance to their nearest part in metres, seen or not; 0 if there are none
     */
    public record Sight(double share, double distance) {}

    private final List<double[]> places;
    private final RayScene rays;
    private final Envelope extent;

    public Newcomers(Variant variant) {
        List<Body> bodies = variant.added().stream()
                .flatMap(building -> Body.of(0, building, true).stream())
                .toList();
        rays = new RayScene(
                bodies.isEmpty()
                        ? List.of()
                        : List.of(new RayTile(bodies.stream().map(Body::mesh).toList())));
        extent = bodies.stream()
                .map(Body::bounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .envelope();
        List<Surface> skin = bodies.stream()
                .filter(body -> !isPaving(body))
                .flatMap(body -> body.surfaces().stream())
                .filter(surface -> surface.normal()[2] > -Body.WALL)
                .toList();
        double spacing = Math.sqrt(skin.stream().mapToDouble(Surface::area).sum() / PLACES);
        List<double[]> all = skin.stream()
                .flatMap(surface -> Faces.spread(surface, Math.max(0.2, spacing)).stream())
                .toList();
        // A detailed model has a place on each of its many faces.
        places = thinned(all, 2 * PLACES);
    }

    private Newcomers(List<double[]> places, RayScene rays, Envelope extent) {
        this.extent = extent;
        this.rays = rays;
        this.places = places;
    }

    /** With a tenth of the places, to compare many standpoints. */
    Newcomers rough() {
        return new Newcomers(thinned(places, PLACES / 10), rays, extent);
    }

    /** Whether they stand between a place and one of a sky's directions. */
    boolean hide(Sky sky, int direction, double[] place, Ray ray) {
        double[] d = sky.directions();
        return rays.anyHit(ray.aim(
                place[0], place[1], place[2], d[3 * direction], d[3 * direction + 1], d[3 * direction + 2], 0, 1e6));
    }

    private static List<double[]> thinned(List<double[]> all, int most) {
        int stride = all.size() / most + 1;
        return IntStream.range(0, all.size() / stride)
                .mapToObj(i -> all.get(i * stride))
                .toList();
    }

    /** Whether a body is too low for a building. */
    public static boolean isPaving(Body body) {
        return body.height() < LOWEST;
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }

    /** No new building stands on the first {@code share} of the way. Whatever is met there will do, which is quick to find. */
    private static boolean isSeen(double[] place, double[] eye, double share, Scene scene, Ray ray) {
        if (share > 0 && scene.isStopped(eye, place, share, ray)) {
            return false;
        }
        Scene.Hit hit = scene.firstHit(eye, place, 0, ray);
        return hit == null || scene.body(hit.obstacle()).filter(Body::proposed).isPresent();
    }

    /** A place counts as seen if the line to it meets a new building before anything else. */
    public Sight from(double[] eye, Predicate<double[]> ahead, Scene scene) {
        Ray ray = new Ray();
        int seen = 0;
        int standing = 0;
        double nearest = Double.POSITIVE_INFINITY;
        double clear = extent.distance(new Envelope(eye[0], eye[0], eye[1], eye[1])) - MARGIN;
        for (double[] place : places) {
            if (place[2] > scene.ground().heightAt(place[0], place[1]) + KNEE) {
                double east = place[0] - eye[0];
                double north = place[1] - eye[1];
                double distance = Math.sqrt(east * east + north * north);
                standing++;
                nearest = Math.min(nearest, distance);
                seen += ahead.test(place) && isSeen(place, eye, clear / distance, scene, ray) ? 1 : 0;
            }
        }
        return new Sight((double) seen / Math.max(1, standing), standing == 0 ? 0 : nearest);
    }
}
