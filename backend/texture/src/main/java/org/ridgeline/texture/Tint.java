package org.ridgeline.texture;

import java.util.Optional;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;

/**
 * How a building looks from afar: the mean colours of its roofs and its walls.
 *
 * @param textured whether it has a picture; without one, the colours are those of an architect's model
 */
public record Tint(String id, double x, double y, int roof, int wall, boolean textured) {
    static final int WALL = 0xEFE9DE;
    private static final int PITCHED_ROOF = 0xCB8466;
    private static final int FLAT_ROOF = 0xAEB2B5;

    public static Tint of(Building building, Pictures pictures) {
        ColourMean roof = new ColourMean();
        ColourMean wall = new ColourMean();
        boolean textured = false;
        for (Surface face : Chart.facesOf(building)) {
            Optional<TexturedFace> picture = TexturedFace.of(face, pictures);
            textured |= picture.isPresent();
            (isRoof(face) ? roof : wall)
                    .add(picture.map(TexturedFace::meanColour).orElseGet(() -> plain(face)), face.area());
        }
        Bounds box = building.bounds();
        return new Tint(
                building.id(),
                box.centreX(),
                box.centreY(),
                roof.isEmpty() ? FLAT_ROOF : roof.rgb(),
                wall.isEmpty() ? WALL : wall.rgb(),
                textured);
    }

    static boolean isRoof(Surface face) {
        return face.type() == SurfaceType.ROOF;
    }

    /** The colour of a face without a picture. */
    static int plain(Surface face) {
        Paint paint = face.paint();
        return paint != null ? paint.rgb() : !isRoof(face) ? WALL : face.normal()[2] > 0.985 ? FLAT_ROOF : PITCHED_ROOF;
    }
}
