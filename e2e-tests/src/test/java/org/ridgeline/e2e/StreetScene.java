package org.ridgeline.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/** The model around a place, as the API gives it, from which a street photo and its clicks are simulated. */
final class StreetScene {
    private final List<double[]> corners = new ArrayList<>();
    private final RayScene rays;
    private final Ray ray = new Ray();

    StreetScene(JsonNode street) {
        List<RayTile.Mesh> meshes = new ArrayList<>();
        for (JsonNode face : street.get("faces")) {
            meshes.add(new RayTile.Mesh(meshes.size(), numbers(face.get("triangles"))));
            for (JsonNode ring : face.get("rings")) {
                double[] places = numbers(ring);
                IntStream.range(0, places.length / 3)
                        .forEach(i -> corners.add(Arrays.copyOfRange(places, 3 * i, 3 * i + 3)));
            }
        }
        rays = new RayScene(List.of(new RayTile(meshes)));
    }

    /** A JPEG in which each face has a shade of its own. */
    byte[] photo(Camera camera) {
        Pose pose = camera.pose();
        Pixels picture = new Pixels(camera.lens().width(), camera.lens().height());
        for (int row = 0; row < picture.height(); row++) {
            for (int column = 0; column < picture.width(); column++) {
                double[] way = camera.direction(column + 0.5, row + 0.5);
                boolean hit = rays.closestHit(ray.aim(pose.x(), pose.y(), pose.z(), way[0], way[1], way[2], 0, 500));
                picture.set(column, row, hit ? Pixels.mix(0x5a3328, 0xd9b79a, ray.object() * 97 % 256) : 0x9cc4e8);
            }
        }
        return Jpeg.of(picture, 0.9f);
    }

    /** Corners that both cameras show well inside their pictures, each as far as can be from those before it. */
    List<double[]> landmarks(Camera first, Camera second, int count) {
        List<double[]> shown = corners.stream()
                .filter(corner -> shows(first, corner) && shows(second, corner))
                .toList();
        List<double[]> chosen = new ArrayList<>(List.of(shown.get(0)));
        while (chosen.size() < count) {
            chosen.add(Collections.max(
                    shown,
                    Comparator.comparingDouble(corner -> chosen.stream()
                            .mapToDouble(other -> Math.hypot(
                                    pixel(first, other)[0] - pixel(first, corner)[0],
                                    pixel(first, other)[1] - pixel(first, corner)[1]))
                            .min()
                            .orElseThrow())));
        }
        return chosen;
    }

    static double[] pixel(Camera camera, double[] place) {
        double[] pixel = {-1, -1};
        camera.project(place[0], place[1], place[2], pixel);
        return pixel;
    }

    private boolean shows(Camera camera, double[] place) {
        double[] pixel = pixel(camera, place);
        Pose pose = camera.pose();
        return Math.abs(pixel[0] / camera.lens().width() - 0.5) < 0.4
                && Math.abs(pixel[1] / camera.lens().height() - 0.5) < 0.4
                && Math.hypot(place[0] - pose.x(), place[1] - pose.y()) < 60
                && !rays.anyHit(ray.aim(
                        pose.x(),
                        pose.y(),
                        pose.z(),
                        place[0] - pose.x(),
                        place[1] - pose.y(),
                        place[2] - pose.z(),
                        0,
                        0.9999));
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
