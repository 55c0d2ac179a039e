package org.ridgeline.pipeline.photos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;

/**
 * The city around a place, for a page to draw and to pick points on.
 *
 * @param z the ground's elevation there
 */
public record Street(double x, double y, double z, List<Face> faces) {
    /** In metres. */
    private static final double REACH = 200;

    private static final double COARSEST_PIXEL = 0.1;

    /** Rays along each side of a photo. */
    private static final int PROBES = 100;

    private static final int TERRAIN_CELL = 8;
    private static final int TERRAIN_CELLS = 12;

    /** The nearest buildings are taken until they have so many faces. */
    private static final int MOST_FACES = 6000;

    /** A "wall", a "roof", or a piece of "terrain", which has no rings. The numbers are x, y, z triples. */
    public record Face(String type, List<double[]> rings, double[] triangles) {}

    public static Street around(CityScenes city, double x, double y) {
        Envelope place = new Envelope(x, x, y, y);
        Geometry area = Plans.box(place, REACH);
        List<Body> bodies = city
                .scene(city.around(area, 60), Variant.NONE, city.ground(), List.of(), Work.QUIET)
                .bodiesIn(area.getEnvelopeInternal())
                .stream()
                .sorted(Comparator.comparingDouble(
                        body -> body.bounds().envelope().distance(place)))
                .toList();
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < bodies.size() && faces.size() < MOST_FACES; i++) {
            for (Surface surface : bodies.get(i).surfaces()) {
                if (surface.type() != SurfaceType.GROUND) {
                    faces.add(new Face(
                            surface.normal()[2] > Body.WALL ? "roof" : "wall", surface.rings(), surface.triangles()));
                }
            }
        }
        for (int row = -TERRAIN_CELLS; row < TERRAIN_CELLS; row++) {
            for (int column = -TERRAIN_CELLS; column < TERRAIN_CELLS; column++) {
                double[] triangles = new double[18];
                int[] corners = {0, 1, 3, 0, 3, 2};
                for (int c = 0; c < corners.length; c++) {
                    triangles[3 * c] = Math.rint(x) + TERRAIN_CELL * (column + (corners[c] & 1));
                    triangles[3 * c + 1] = Math.rint(y) + TERRAIN_CELL * (row + (corners[c] >> 1));
                    triangles[3 * c + 2] =
                            Quantities.round(city.ground().heightAt(triangles[3 * c], triangles[3 * c + 1]), 2);
                }
                faces.add(new Face("terrain", List.of(), triangles));
            }
        }
        return new Street(x, y, Quantities.round(city.ground().heightAt(x, y), 2), faces);
    }

    /** The ids of the buildings that a camera sees from near enough for a texture. */
    public static Set<String> shown(CityScenes city, Camera camera) {
        Lens lens = camera.lens();
        double[] eye = {camera.pose().x(), camera.pose().y(), camera.pose().z()};
        double reach = Math.min(REACH, COARSEST_PIXEL * lens.focalX());
        Scene scene = city.scene(
                city.around(Plans.box(new Envelope(eye[0], eye[0], eye[1], eye[1]), reach), 60),
                Variant.NONE,
                city.ground(),
                List.of(),
                Work.QUIET);
        Set<String> ids = new TreeSet<>();
        Ray ray = new Ray();
        for (int row = 0; row < PROBES; row++) {
            for (int column = 0; column < PROBES; column++) {
                double[] way =
                        camera.direction((column + 0.5) * lens.width() / PROBES, (row + 0.5) * lens.height() / PROBES);
                Optional.ofNullable(scene.firstHit(eye, Vectors.plus(eye, reach, way), 1, ray))
                        .flatMap(hit -> scene.body(hit.obstacle()))
                        .ifPresent(body -> ids.add(body.id()));
            }
        }
        return ids;
    }
}
