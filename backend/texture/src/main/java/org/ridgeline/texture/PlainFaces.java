package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Vectors;

/**
 * Colours the faces that no picture shows: like the seen faces of their kind on the same building, above all those that
 * look the same way, or else like those of the nearest building. Safe for concurrent use.
 */
final class PlainFaces {
    /** In metres: how far away a building may lend its colours. */
    private static final double NEAR = 60;

    private final List<BuildingTexture> skins;
    private final STRtree seen = new STRtree();

    PlainFaces(List<BuildingTexture> skins) {
        this.skins = skins;
        for (int i = 0; i < skins.size(); i++) {
            if (skins.get(i).isSeen()) {
                seen.insert(skins.get(i).bounds.envelope(), i);
            }
        }
        seen.build();
    }

    /** A coat for each face, or null where it stays as it is. A building far from all that were seen gets none. */
    List<@Nullable FaceAppearance> complete(BuildingTexture skin) {
        Envelope box = skin.bounds.envelope();
        Envelope around = box.copy();
        around.expandBy(NEAR);
        List<BuildingTexture> near = ((List<?>) seen.query(around))
                .stream()
                        .map(number -> (Integer) number)
                        .sorted()
                        .map(skins::get)
                        .sorted(Comparator.comparingDouble(
                                other -> other.bounds.envelope().centre().distance(box.centre())))
                        .toList();
        List<@Nullable FaceAppearance> coats = new ArrayList<>(skin.coats);
        boolean fresh = skin.isSeen() || (!near.isEmpty() && !skin.building.isTextured());
        for (int i = 0; fresh && i < coats.size(); i++) {
            Surface face = skin.faces.get(i);
            if (coats.get(i) == null && face.texture() == null) {
                Optional<Integer> colour = like(face, skin);
                if (colour.isEmpty() && face.paint() == null) {
                    colour = near.stream()
                            .flatMap(other -> like(face, other).stream())
                            .findFirst()
                            .or(() -> Optional.of(Tint.plain(face)));
                }
                coats.set(i, colour.map(FaceAppearance::plain).orElse(null));
            }
        }
        return coats;
    }

    private static Optional<Integer> like(Surface face, BuildingTexture lender) {
        ColourMean mean = new ColourMean();
        double[] normal = face.normal();
        for (int i = 0; i < lender.faces.size() && lender.seenArea[Tint.isRoof(face) ? 1 : 0] > 0; i++) {
            FaceAppearance coat = lender.coats.get(i);
            Surface other = lender.faces.get(i);
            if (coat != null && other.type() == face.type()) {
                mean.add(coat.rgb(), other.area() * Math.exp(2 * Vectors.dot(normal, other.normal())));
            }
        }
        return mean.isEmpty() ? Optional.empty() : Optional.of(mean.rgb());
    }
}
