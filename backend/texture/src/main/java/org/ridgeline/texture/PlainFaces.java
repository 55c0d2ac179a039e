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

    private final List<BuildingTexture> buildingTextures;
    private final STRtree seen = new STRtree();

    PlainFaces(List<BuildingTexture> buildingTextures) {
        this.buildingTextures = buildingTextures;
        for (int i = 0; i < buildingTextures.size(); i++) {
            if (buildingTextures.get(i).isSeen()) {
                seen.insert(buildingTextures.get(i).bounds.envelope(), i);
            }
        }
        seen.build();
    }

    /** An appearance for each face, or null where it stays as it is. A building far from all that were seen gets none. */
    List<@Nullable FaceAppearance> complete(BuildingTexture buildingTexture) {
        Envelope box = buildingTexture.bounds.envelope();
        Envelope around = box.copy();
        around.expandBy(NEAR);
        List<BuildingTexture> near = ((List<?>) seen.query(around))
                .stream()
                        .map(number -> (Integer) number)
                        .sorted()
                        .map(buildingTextures::get)
                        .sorted(Comparator.comparingDouble(
                                other -> other.bounds.envelope().centre().distance(box.centre())))
                        .toList();
        List<@Nullable FaceAppearance> appearances = new ArrayList<>(buildingTexture.appearances);
        boolean fresh = buildingTexture.isSeen() || (!near.isEmpty() && !buildingTexture.building.isTextured());
        for (int i = 0; fresh && i < appearances.size(); i++) {
            Surface face = buildingTexture.faces.get(i);
            if (appearances.get(i) == null && face.texture() == null) {
                Optional<Integer> colour = like(face, buildingTexture);
                if (colour.isEmpty() && face.paint() == null) {
                    colour = near.stream()
                            .flatMap(other -> like(face, other).stream())
                            .findFirst()
                            .or(() -> Optional.of(Tint.plain(face)));
                }
                appearances.set(i, colour.map(FaceAppearance::plain).orElse(null));
            }
        }
        return appearances;
    }

    private static Optional<Integer> like(Surface face, BuildingTexture lender) {
        ColourMean mean = new ColourMean();
        double[] normal = face.normal();
        for (int i = 0; i < lender.faces.size() && lender.seenArea[Tint.isRoof(face) ? 1 : 0] > 0; i++) {
            FaceAppearance appearance = lender.appearances.get(i);
            Surface other = lender.faces.get(i);
            if (appearance != null && other.type() == face.type()) {
                mean.add(appearance.rgb(), other.area() * Math.exp(2 * Vectors.dot(normal, other.normal())));
            }
        }
        return mean.isEmpty() ? Optional.empty() : Optional.of(mean.rgb());
    }
}
