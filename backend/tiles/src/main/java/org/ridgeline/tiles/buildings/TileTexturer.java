package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.texture.FaceAppearance;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TextureTransfer;

/** Gives the shapes of a tile their textures: their own, or those of the buildings that they stand for. */
@FunctionalInterface
interface TileTexturer {
    TileTexturer NONE = (features, shapes, tile) -> {};

    /** In metres: about how far a building's coarser levels of detail lie from its finest. */
    double BETWEEN_LEVELS = 3;

    /** In metres: the texel of those levels. */
    double COARSE_LEVEL_TEXEL = 0.4;

    /** The {@code shapes} are those shown of each feature. */
    void dress(List<Generalised> features, List<List<Shape>> shapes, TilePictures tile);

    /** For buildings as they are. A level of detail without textures borrows those of the finest. */
    static TileTexturer own(Images images) {
        return (features, shapes, tile) -> {
            Pictures pictures = new PictureCache(images);
            List<Surface> textured = new ArrayList<>();
            for (int row = 0; row < features.size(); row++) {
                Building building = features.get(row).building();
                List<Surface> shown = surfaces(shapes.get(row));
                if (shown.stream().anyMatch(surface -> surface.texture() != null)) {
                    textured.addAll(shown);
                } else {
                    TextureTransfer.from(List.of(building), pictures, BETWEEN_LEVELS)
                            .ifPresent(transfer -> carry(transfer, shown, COARSE_LEVEL_TEXEL, tile));
                }
            }
            OwnTextures.add(textured, images, tile);
            for (Surface surface : textured) {
                Paint paint = surface.paint();
                if (surface.texture() == null && paint != null) {
                    tile.add(surface, FaceAppearance.plain(paint.rgb()));
                }
            }
        };
    }

    /** For generalised buildings, at the texel that suits a scale level. */
    static TileTexturer carried(ScaleLevel scaleLevel, Function<Generalised, Optional<TextureTransfer>> transfers) {
        return (features, shapes, tile) -> {
            for (int row = 0; row < features.size(); row++) {
                List<Surface> shown = surfaces(shapes.get(row));
                transfers
                        .apply(features.get(row))
                        .ifPresent(transfer ->
                                carry(transfer, shown, TextureTransfer.texelAt(scaleLevel.distance()), tile));
            }
        };
    }

    private static List<Surface> surfaces(List<Shape> shapes) {
        return shapes.stream().flatMap(shape -> shape.surfaces().stream()).toList();
    }

    private static void carry(TextureTransfer transfer, List<Surface> surfaces, double texel, TilePictures tile) {
        surfaces.forEach(
                surface -> transfer.appearance(surface, texel).ifPresent(appearance -> tile.add(surface, appearance)));
    }
}
