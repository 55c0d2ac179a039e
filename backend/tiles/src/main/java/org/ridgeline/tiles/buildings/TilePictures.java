package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Surface;
import org.ridgeline.texture.Atlas;
import org.ridgeline.texture.FaceAppearance;

/** The textures of one tile, packed into as few pictures as possible, since each is a draw call. */
final class TilePictures {
    /** How a surface is drawn: with a material's picture at these coordinates. */
    record Look(Material material, List<float[]> coordinates) {}

    /** The side of a plain colour's square, which JPEG leaves pure in its middle. */
    private static final int SWATCH = 8;

    private final IdentityHashMap<Surface, Look> looks = new IdentityHashMap<>();
    private final Set<Surface> plain = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Surface> withAppearance = new ArrayList<>();
    private final List<FaceAppearance> appearances = new ArrayList<>();
    private final Map<Integer, Pixels> swatches = new HashMap<>();

    /** Several appearances may share a picture. */
    void add(Surface surface, FaceAppearance appearance) {
        withAppearance.add(surface);
        if (appearance.picture() != null) {
            appearances.add(appearance);
            return;
        }
        plain.add(surface);
        Pixels swatch = swatches.computeIfAbsent(
                (appearance.rgb() & 0xFCFCFC) | 0x020202, rgb -> Pixels.filled(SWATCH, SWATCH, rgb));
        List<float[]> middles = surface.rings().stream()
                .map(ring -> new float[ring.length / 3 * 2])
                .toList();
        middles.forEach(ring -> Arrays.fill(ring, SWATCH / 2f));
        appearances.add(new FaceAppearance(swatch, middles, appearance.rgb()));
    }

    /** For a picture that must stay by itself. */
    void add(Surface surface, Look look) {
        looks.put(surface, look);
    }

    /** Call this once, after the last surface has been added. */
    void pack() {
        IdentityHashMap<Pixels, Integer> numbers = new IdentityHashMap<>();
        List<Pixels> pieces = new ArrayList<>();
        int[] pieceOf = new int[appearances.size()];
        Arrays.setAll(
                pieceOf,
                i -> numbers.computeIfAbsent(
                        Objects.requireNonNull(appearances.get(i).picture()), picture -> {
                            pieces.add(picture);
                            return pieces.size() - 1;
                        }));
        Atlas atlas = new Atlas(pieces);
        List<Material> materials =
                atlas.pages().stream().map(page -> material(Picture.of(page))).toList();
        for (int i = 0; i < pieceOf.length; i++) {
            looks.put(
                    withAppearance.get(i),
                    new Look(
                            materials.get(atlas.pageOf(pieceOf[i])),
                            atlas.coordinates(pieceOf[i], appearances.get(i).corners())));
        }
    }

    /** Null if the surface has no texture, or its picture was not delivered. */
    @Nullable
    Look of(Surface surface) {
        return looks.get(surface);
    }

    /** Whether it shows more than one colour. */
    boolean isPictured(Surface surface) {
        return looks.containsKey(surface) && !plain.contains(surface);
    }

    static Material material(Picture picture) {
        return new Material("texture", 0xFFFFFF, true, picture);
    }
}
