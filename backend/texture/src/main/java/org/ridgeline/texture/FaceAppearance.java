package org.ridgeline.texture;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;

/**
 * What a face is to look like: a picture that is not yet in an atlas, or a plain colour.
 *
 * @param corners for each ring of the face, each vertex's column and row in the picture
 * @param rgb the plain colour, or one that stands for the picture
 */
public record FaceAppearance(@Nullable Pixels picture, List<float[]> corners, int rgb) {
    public static FaceAppearance plain(int rgb) {
        return new FaceAppearance(null, List.of(), rgb);
    }

    /** From a chart's picture, whose texels are filled in where {@code known} is 0. */
    static FaceAppearance of(Chart chart, Pixels picture, byte[] known) {
        ColourMean mean = new ColourMean();
        for (int at = 0; at < known.length; at++) {
            if (known[at] != 0) {
                mean.add(picture.get(at, 0), 1);
            }
        }
        Inpainting.fill(picture, known);
        return new FaceAppearance(picture, chart.corners, mean.rgb());
    }

    /** The building with appearances on some of its faces, whose pictures are packed and put into a store. */
    static Building apply(
            Building building, List<Surface> faces, List<@Nullable FaceAppearance> appearances, PictureStore store) {
        Atlas atlas = new Atlas(appearances.stream()
                .flatMap(appearance -> Stream.ofNullable(appearance == null ? null : appearance.picture))
                .toList());
        List<String> names = atlas.pages().stream()
                .map(page -> store.put(building.id(), page))
                .toList();
        IdentityHashMap<Surface, Surface> withAppearance = new IdentityHashMap<>();
        int piece = 0;
        for (int i = 0; i < faces.size(); i++) {
            Surface face = faces.get(i);
            FaceAppearance appearance = appearances.get(i);
            if (appearance != null && appearance.picture == null) {
                withAppearance.put(
                        face,
                        new Surface(face.type(), face.rings(), null, new Paint(appearance.rgb, 0), face.attributes()));
            } else if (appearance != null) {
                Texture texture =
                        new Texture(names.get(atlas.pageOf(piece)), atlas.coordinates(piece++, appearance.corners));
                withAppearance.put(face, new Surface(face.type(), face.rings(), texture, null, face.attributes()));
            }
        }
        return building.withSurfaces(surface -> withAppearance.getOrDefault(surface, surface));
    }
}
