package org.ridgeline.tiles.buildings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.formats.mesh.Picture;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;

/** The textures of one tile. They share a budget of pixels, so that a textured city fits into a graphics card. */
final class TilePictures {
    private static final long PIXELS = 1 << 23;
    private static final long FEWEST_PIXELS = 64 * 64;

    private final Map<String, Material> materials = new HashMap<>();

    TilePictures(Stream<Surface> surfaces, Images images) {
        Map<String, Path> files = new TreeMap<>();
        surfaces.flatMap(surface -> Stream.ofNullable(surface.texture()))
                .map(Texture::image)
                .distinct()
                .forEach(name -> images.find(name).ifPresent(file -> files.put(name, file)));
        files.forEach((name, file) -> Picture.read(file, Math.max(FEWEST_PIXELS, PIXELS / files.size()))
                .ifPresent(picture -> materials.put(name, new Material("texture", 0xFFFFFF, true, picture))));
    }

    /** Null if the surface has no texture, or its picture was not delivered. */
    @Nullable
    Material of(Surface surface) {
        Texture texture = surface.texture();
        return texture == null ? null : materials.get(texture.image());
    }
}
