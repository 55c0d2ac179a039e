package org.ridgeline.tiles.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.gltf.FeatureTable;
import org.ridgeline.formats.gltf.GlbWriter;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.formats.gltf.Primitive;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.tiles.buildings.TileFrame;
import org.ridgeline.tiles.globe.Georeference;

/** Turns a piece of a city mesh into the glTF of one tile, with a feature for each object. */
public final class MeshTile {
    private static final Material GROUND = new Material("ground", 0xD9DBC6);
    private static final Material WALL = new Material("wall", 0xF7F2E8);
    private static final Material ROOF = new Material("roof", 0xCFC4B8);
    private static final double STEEP = 0.35;

    /** In metres: positions are rounded to this, or coarser in a tile that is over 260 m wide. */
    private static final double STEP = 0.004;

    private final TileFrame frame;
    private final GlbWriter writer;
    private final Envelope area;
    private final @Nullable Material photo;
    private final Map<Feature, Integer> rows = new HashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final Map<List<Double>, double[]> offsets = new HashMap<>();

    /**
     * What a triangle belongs to.
     *
     * @param height from the ground to the top, in metres
     */
    public record Feature(String id, @Nullable Double height) {
        /** It has an empty id, and so cannot be picked. */
        public static final Feature GROUND = new Feature("", null);
    }

    /** The {@code picture} shows the box from above. */
    public MeshTile(Georeference georeference, Bounds box, @Nullable Picture picture) {
        frame = new TileFrame(georeference, box);
        writer = GlbWriter.compact(frame.origin(), frame.axes(), STEP);
        area = box.envelope();
        photo = picture == null ? null : new Material("photo", 0xFFFFFF, false, picture);
    }

    /** Takes the x, y and z of three corners, anticlockwise seen from above. */
    public void add(double[] triangle, Feature feature) {
        double[] normal = Rings.areaVector(List.of(triangle));
        double size = Rings.length(normal);
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] /= size;
        }
        int row = rows.computeIfAbsent(feature, first -> {
            features.add(first);
            return features.size() - 1;
        });
        Material plain = feature.equals(Feature.GROUND) ? GROUND : normal[2] < STEEP ? WALL : ROOF;
        Primitive primitive = writer.primitive(photo == null ? plain : photo);
        int[] corners = new int[3];
        for (int k = 0; k < 3; k++) {
            double x = triangle[3 * k];
            double y = triangle[3 * k + 1];
            double z = triangle[3 * k + 2];
            corners[k] =
                    primitive.vertex(offsets.computeIfAbsent(List.of(x, y), key -> frame.place(x, y, z)), normal, row);
            if (photo != null) {
                primitive.map((float) ((x - area.getMinX()) / area.getWidth()), (float)
                        ((y - area.getMinY()) / area.getHeight()));
            }
        }
        primitive.triangle(corners[0], corners[1], corners[2]);
    }

    public byte[] write() {
        return writer.write(new FeatureTable<>("object", features)
                .text("id", "The object's id; empty for the ground", Feature::id)
                .number("height", "From the ground to the top, in metres", Feature::height));
    }
}
