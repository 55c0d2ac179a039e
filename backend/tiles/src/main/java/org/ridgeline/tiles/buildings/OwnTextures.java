package org.ridgeline.tiles.buildings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;
import org.ridgeline.texture.Atlas;
import org.ridgeline.texture.FaceAppearance;

/**
 * Brings the textures that surfaces have into a tile. Of each picture it takes the part that is used. All are scaled by
 * one factor to a budget of pixels, so that a textured city fits into a graphics card.
 */
final class OwnTextures {
    private static final long PIXELS = 1 << 23;
    private static final long FEWEST_PIXELS = 64 * 64;

    /** In pixels around the used part. */
    private static final int MARGIN = 2;

    /** Coordinates further beyond a picture's edge than this mean that it repeats. */
    private static final double BEYOND = 0.002;

    /** The {@code window} of pixels is null for a picture that repeats, or that only {@link Picture} can read. */
    private record Use(
            Path file,
            List<Surface> surfaces,
            @Nullable ImageFile image,
            @Nullable Envelope window) {}

    private OwnTextures() {}

    static void add(List<Surface> surfaces, Images images, TilePictures tile) {
        Map<String, List<Surface>> byName = new TreeMap<>();
        for (Surface surface : surfaces) {
            Texture texture = surface.texture();
            if (texture != null) {
                byName.computeIfAbsent(texture.image(), name -> new ArrayList<>())
                        .add(surface);
            }
        }
        List<Use> uses = new ArrayList<>();
        byName.forEach((name, users) -> images.find(name).ifPresent(file -> uses.add(use(file, users))));
        long share = Math.max(FEWEST_PIXELS, PIXELS / Math.max(1, uses.size()));
        double wanted = uses.stream()
                .mapToDouble(use -> use.window == null ? 0 : use.window.getArea())
                .sum();
        double budget = (double) PIXELS
                * uses.stream().filter(use -> use.window != null).count()
                / Math.max(1, uses.size());
        for (Use use : uses) {
            if (use.image != null && use.window != null) {
                pack(use.surfaces, use.image, use.window, Math.min(1, Math.sqrt(budget / wanted)), tile);
            } else {
                Picture.read(use.file, share)
                        .map(TilePictures::material)
                        .ifPresent(material -> use.surfaces.forEach(
                                surface -> tile.add(surface, new TilePictures.Look(material, coordinates(surface)))));
            }
        }
    }

    private static List<float[]> coordinates(Surface surface) {
        return Objects.requireNonNull(surface.texture()).coordinates();
    }

    private static Use use(Path file, List<Surface> surfaces) {
        Envelope used = new Envelope();
        for (Surface surface : surfaces) {
            for (float[] ring : coordinates(surface)) {
                for (int i = 0; i < ring.length; i += 2) {
                    used.expandToInclude(ring[i], 1 - ring[i + 1]);
                }
            }
        }
        try {
            ImageFile image = ImageFile.open(file);
            Envelope window = new Envelope(
                    Math.max(0, Math.floor(used.getMinX() * image.width()) - MARGIN),
                            Math.min(image.width(), Math.ceil(used.getMaxX() * image.width()) + MARGIN),
                    Math.max(0, Math.floor(used.getMinY() * image.height()) - MARGIN),
                            Math.min(image.height(), Math.ceil(used.getMaxY() * image.height()) + MARGIN));
            boolean within = new Envelope(-BEYOND, 1 + BEYOND, -BEYOND, 1 + BEYOND).covers(used)
                    && new Envelope(0, image.width(), 0, image.height()).covers(window);
            return new Use(file, surfaces, image, within && window.getArea() > 0 ? window : null);
        } catch (InputException otherKind) {
            return new Use(file, surfaces, null, null);
        }
    }

    private static void pack(
            List<Surface> surfaces, ImageFile image, Envelope window, double common, TilePictures tile) {
        double scale = Math.min(common, (Atlas.SIDE - 1) / window.maxExtent());
        int width = (int) Math.ceil(window.getWidth() * scale);
        int height = (int) Math.ceil(window.getHeight() * scale);
        int step = (int) Math.max(1, 0.5 / scale);
        Pixels piece;
        try {
            piece = image.read(
                    (int) window.getMinX(),
                    (int) window.getMinY(),
                    (int) window.getWidth(),
                    (int) window.getHeight(),
                    step);
        } catch (InputException damaged) {
            return;
        }
        if (scale < 1) {
            double shift = 0.5 - 0.5 / step;
            piece = piece.window(shift, shift, window.getWidth() / step, window.getHeight() / step, width, height);
        }
        for (Surface surface : surfaces) {
            List<float[]> corners =
                    coordinates(surface).stream().map(float[]::clone).toList();
            for (float[] ring : corners) {
                for (int i = 0; i < ring.length; i += 2) {
                    ring[i] = (float) ((ring[i] * image.width() - window.getMinX()) / window.getWidth() * width);
                    ring[i + 1] = (float)
                            (((1 - ring[i + 1]) * image.height() - window.getMinY()) / window.getHeight() * height);
                }
            }
            tile.add(surface, new FaceAppearance(piece, corners, 0));
        }
    }
}
