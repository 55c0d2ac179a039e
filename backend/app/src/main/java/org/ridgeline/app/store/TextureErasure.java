package org.ridgeline.app.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;

/**
 * Works out what the versions of one building are without a photo. Later textures are painted over earlier ones, so the
 * photo may be in every later picture on the shape that it was put on, and on what an edit has left of that shape.
 */
final class TextureErasure {
    private final Set<String> older = new HashSet<>();
    private final Set<String> olderLooks = new HashSet<>();
    private final Set<String> tainted = new HashSet<>();

    /** By shape, the building without the photo. */
    private final Map<String, Building> clean = new HashMap<>();

    /** Takes a version from before the photo; the oldest first. */
    void before(Building version) {
        older.addAll(ImageStore.namesIn(version));
        olderLooks.add(lookOf(version));
        clean.clear();
        clean.put(shapeOf(version), version);
    }

    /** Takes a later version, the oldest first, and returns what must take its place, if anything must. */
    Optional<Building> since(Building version) {
        Set<String> newer = new HashSet<>(ImageStore.namesIn(version));
        newer.removeAll(older);
        String shape = shapeOf(version);
        if (!Collections.disjoint(newer, tainted)) {
            clean.putIfAbsent(shape, version.withSurfaces(this::withoutTainted));
        }
        Building replacement = clean.get(shape);
        if (replacement == null || olderLooks.contains(lookOf(version))) {
            return Optional.empty();
        }
        newer.removeAll(ImageStore.namesIn(replacement));
        tainted.addAll(newer);
        return Optional.of(replacement.withAttributes(version.attributes()));
    }

    /** The names of the pictures that may show the photo. */
    Set<String> tainted() {
        return tainted;
    }

    /** The same for buildings that differ only in their looks and attributes. */
    static String shapeOf(Building building) {
        return lookOf(building.withSurfaces(face -> new Surface(face.type(), face.rings())));
    }

    /** The same for buildings that differ only in their attributes. A face may have a photo's colour without its picture. */
    private static String lookOf(Building building) {
        return HexFormat.of()
                .formatHex(Digests.sha256().digest(BuildingCodec.encode(building.withAttributes(Map.of()))));
    }

    private Surface withoutTainted(Surface face) {
        return face.texture() != null && tainted.contains(face.texture().image())
                ? new Surface(face.type(), face.rings(), null, face.paint(), face.attributes())
                : face;
    }
}
