package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;

/**
 * Carries the look of some buildings over to the simpler faces that stand for them. Each texel looks along the normal
 * for a face of the originals. Where it finds none, it takes the tint of the nearest building. For one thread.
 */
public final class TextureTransfer {
    /** A face of fewer texels gets their mean as a plain colour. */
    private static final int LEAST_TEXELS = 6;

    /** The cosine of the largest angle between a face and one that it stands for. */
    private static final double ALIKE = 0.3;

    private static final int MOST_LAYERS = 4;

    private final List<Tint> tints;
    private final List<Surface> faces;
    private final List<Optional<TexturedFace>> textures;
    private final double[][] normals;
    private final RayScene scene;
    private final double reach;
    private final Ray ray = new Ray();

    private TextureTransfer(List<Tint> tints, List<Surface> faces, Pictures pictures, double reach) {
        this.tints = tints;
        this.faces = faces;
        this.reach = reach;
        textures = faces.stream().map(face -> TexturedFace.of(face, pictures)).toList();
        normals = faces.stream().map(Surface::normal).toArray(double[][]::new);
        List<RayTile.Mesh> meshes = IntStream.range(0, faces.size())
                .mapToObj(i -> new RayTile.Mesh(i, faces.get(i).triangles()))
                .filter(mesh -> mesh.triangles().length > 0)
                .toList();
        scene = new RayScene(meshes.isEmpty() ? List.of() : List.of(new RayTile(meshes)));
    }

    /** From buildings whose faces have moved by up to {@code distance} metres. Nothing, if none of them has a picture. */
    public static Optional<TextureTransfer> from(List<Building> originals, Pictures pictures, double distance) {
        if (originals.stream().noneMatch(Building::isTextured)) {
            return Optional.empty();
        }
        return of(
                originals.stream().map(building -> Tint.of(building, pictures)).toList(),
                originals.stream()
                        .flatMap(building -> Chart.facesOf(building).stream())
                        .toList(),
                pictures,
                1 + 1.5 * distance);
    }

    /** For texels as large as a room, where the buildings' tints are all that would show. */
    public static Optional<TextureTransfer> from(List<Tint> tints) {
        return of(tints, List.of(), name -> Optional.empty(), 0);
    }

    private static Optional<TextureTransfer> of(
            List<Tint> tints, List<Surface> faces, Pictures pictures, double reach) {
        return tints.stream().anyMatch(Tint::textured)
                ? Optional.of(new TextureTransfer(tints, faces, pictures, reach))
                : Optional.empty();
    }

    /** The side of a texel in metres, for buildings that are generalised by a distance. */
    public static double texelAt(double distance) {
        return Math.max(0.1, 0.4 * distance);
    }

    /** A generalised building with its own atlas. */
    public Building dress(Building building, double texel, PictureStore store) {
        List<Surface> targets = Chart.facesOf(building);
        List<@Nullable FaceAppearance> appearances = new ArrayList<>();
        targets.forEach(face -> appearances.add(appearance(face, texel).orElse(null)));
        return FaceAppearance.apply(building, targets, appearances, store);
    }

    /** Nothing, for a surface that does not show from outside. */
    public Optional<FaceAppearance> appearance(Surface face, double texel) {
        if (!Chart.suits(face)) {
            return Optional.empty();
        }
        Chart chart = new Chart(face, texel);
        BitSet inside = chart.inside();
        double[] place = new double[3];
        if (inside.isEmpty()) {
            inside.set(chart.height / 2 * chart.width + chart.width / 2);
        }
        Pixels picture = new Pixels(chart.width, chart.height);
        byte[] known = new byte[chart.width * chart.height];
        boolean uniform = true;
        for (int first = inside.nextSetBit(0), at = first; at >= 0; at = inside.nextSetBit(at + 1)) {
            chart.place(at % chart.width, at / chart.width, place);
            int found = look(place, chart);
            picture.set(at, 0, found >= 0 ? found : tintAt(place, face));
            known[at] = 1;
            uniform &= picture.get(at, 0) == picture.get(first, 0);
        }
        FaceAppearance appearance = FaceAppearance.of(chart, picture, known);
        return Optional.of(
                uniform || inside.cardinality() < LEAST_TEXELS ? FaceAppearance.plain(appearance.rgb()) : appearance);
    }

    /** The colour of the outermost original face that looks the same way, or -1. */
    private int look(double[] place, Chart chart) {
        double[] normal = chart.normal;
        ray.aim(
                place[0] + reach * normal[0],
                place[1] + reach * normal[1],
                place[2] + reach * normal[2],
                -normal[0],
                -normal[1],
                -normal[2],
                0,
                2 * reach);
        for (int layer = 0; layer < MOST_LAYERS && scene.closestHit(ray); layer++) {
            int hit = ray.object();
            if (Vectors.dot(normal, normals[hit]) > ALIKE) {
                Optional<TexturedFace> texture = textures.get(hit);
                return texture.isPresent()
                        ? texture.get().colourAt(Vectors.plus(place, reach - ray.distance(), normal), chart.texel)
                        : Tint.plain(faces.get(hit));
            }
            ray.range(ray.distance() + 1e-3, 2 * reach);
        }
        return -1;
    }

    private int tintAt(double[] place, Surface face) {
        Tint nearest = tints.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Tint tint : tints) {
            double squared =
                    (tint.x() - place[0]) * (tint.x() - place[0]) + (tint.y() - place[1]) * (tint.y() - place[1]);
            if (squared < least) {
                least = squared;
                nearest = tint;
            }
        }
        return Tint.isRoof(face) ? nearest.roof() : nearest.wall();
    }
}
