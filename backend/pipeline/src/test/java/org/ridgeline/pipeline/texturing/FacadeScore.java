package org.ridgeline.pipeline.texturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.simulate.photos.ColouredMesh;
import org.ridgeline.simulate.photos.Pattern;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TexturedFace;
import org.ridgeline.tiles.buildings.PictureCache;

/**
 * Compares a textured town's walls with their true colours, at four random places a square metre. A place is visible if
 * a photo shows it within 80 degrees of its normal. It is right if no channel is more than 20 levels off; within two
 * pixels of a window's edge, any mix of glass and plaster is. The benchmark uses this too.
 */
record FacadeScore(int visible, int right) {
    static final int TOLERANCE = 20;

    double share() {
        return (double) right / visible;
    }

    static FacadeScore of(Town town, List<Camera> cameras, List<Building> textured, Images images) {
        List<RayTile.Mesh> meshes = new ArrayList<>();
        town.buildings()
                .forEach(building ->
                        building.visibleSurfaces().forEach(face -> meshes.add(new RayTile.Mesh(0, face.triangles()))));
        ColouredMesh.trees(town).forEach(tree -> meshes.add(new RayTile.Mesh(0, tree.crown(5, 9))));
        RayScene scene = new RayScene(List.of(new RayTile(meshes)));
        Map<String, Building> byId = textured.stream().collect(Collectors.toMap(Building::id, building -> building));
        Pictures pictures = new PictureCache(images);
        Random random = new Random(1);
        int visible = 0;
        int right = 0;
        for (Building building : town.buildings()) {
            for (Pattern truth : Pattern.of(building)) {
                if (truth.face().type() != SurfaceType.WALL) {
                    continue;
                }
                Surface made = counterpart(truth.face(), byId.get(building.id()));
                TexturedFace texture = TexturedFace.of(made, pictures).orElse(null);
                double[] normal = made.normal();
                for (double[] place : places(truth.face(), random)) {
                    double pixel = place[2] < town.terrain().heightAt(place[0], place[1])
                            ? 0
                            : pixelAt(place, normal, cameras, scene);
                    if (pixel > 0) {
                        visible++;
                        int colour = texture != null
                                ? texture.colourAt(place, 0)
                                : made.paint() != null ? made.paint().rgb() : 0;
                        right += isRight(colour, truth, place, normal, 2 * pixel) ? 1 : 0;
                    }
                }
            }
        }
        return new FacadeScore(visible, right);
    }

    static Surface counterpart(Surface face, Building building) {
        Bounds box = face.bounds();
        return building.visibleSurfaces().stream()
                .min(Comparator.comparingDouble(other -> Math.abs(other.area() - face.area())
                        + Math.abs(other.bounds().centreX() - box.centreX())
                        + Math.abs(other.bounds().centreY() - box.centreY())
                        + Math.abs(other.bounds().maxZ() - box.maxZ())))
                .orElseThrow();
    }

    static List<double[]> places(Surface face, Random random) {
        List<double[]> places = new ArrayList<>();
        double[] t = face.triangles();
        for (int at = 0; at < t.length; at += 9) {
            double[] corners = Arrays.copyOfRange(t, at, at + 9);
            for (int left = (int) (4 * Rings.length(Rings.areaVector(List.of(corners))) + random.nextDouble());
                    left > 0;
                    left--) {
                double out = Math.sqrt(random.nextDouble());
                double turn = random.nextDouble();
                places.add(IntStream.range(0, 3)
                        .mapToDouble(i ->
                                corners[i] + out * ((1 - turn) * corners[3 + i] + turn * corners[6 + i] - corners[i]))
                        .toArray());
            }
        }
        return places;
    }

    /** The size of a pixel in the first photo that shows a place, or 0. */
    private static double pixelAt(double[] place, double[] normal, List<Camera> cameras, RayScene scene) {
        double[] from = Vectors.plus(place, 0.01, normal);
        Ray ray = new Ray();
        for (Camera camera : cameras) {
            double[] line = Vectors.plus(
                    new double[] {
                        camera.pose().x(), camera.pose().y(), camera.pose().z()
                    },
                    -1,
                    place);
            if (Vectors.dot(line, normal) > Math.cos(Math.toRadians(80)) * Rings.length(line)
                    && camera.frames(place[0], place[1], place[2], new double[2])
                    && !scene.anyHit(ray.aim(from[0], from[1], from[2], line[0], line[1], line[2], 0, 1))) {
                return Rings.length(line) / camera.lens().focalX();
            }
        }
        return 0;
    }

    private static boolean isRight(int colour, Pattern truth, double[] place, double[] normal, double blur) {
        int own = truth.colourAt(place[0], place[1], place[2]);
        for (int i = 0; i < 9; i++) {
            double along = blur * (i % 3 - 1);
            int up = i / 3 - 1;
            int beside =
                    truth.colourAt(place[0] - along * normal[1], place[1] + along * normal[0], place[2] + blur * up);
            for (int share = 0; share <= (beside == own ? 0 : 256); share += 16) {
                if (ColourMean.distance(colour, Pixels.mix(own, beside, share)) <= TOLERANCE) {
                    return true;
                }
            }
        }
        return false;
    }
}
