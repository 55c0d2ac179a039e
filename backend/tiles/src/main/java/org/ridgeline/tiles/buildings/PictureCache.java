package org.ridgeline.tiles.buildings;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Images;
import org.ridgeline.texture.Pictures;

/** Decodes textures' pictures, and keeps the last few. */
public final class PictureCache implements Pictures {
    /** Also the most of one picture; a larger one is thinned. */
    private static final long MOST_PIXELS = 1 << 24;

    private final Images images;
    private final Map<String, Optional<Pixels>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long pixels;

    public PictureCache(Images images) {
        this.images = images;
    }

    @Override
    public Optional<Pixels> get(String name) {
        synchronized (kept) {
            if (kept.containsKey(name)) {
                return kept.getOrDefault(name, Optional.empty());
            }
        }
        Optional<Pixels> picture = images.find(name).flatMap(PictureCache::decode);
        synchronized (kept) {
            pixels += size(picture) - size(Objects.requireNonNullElse(kept.put(name, picture), Optional.empty()));
            for (Iterator<Optional<Pixels>> oldest = kept.values().iterator();
                    pixels > 2 * MOST_PIXELS;
                    oldest.remove()) {
                pixels -= size(oldest.next());
            }
        }
        return picture;
    }

    private static long size(Optional<Pixels> picture) {
        return picture.map(known -> (long) known.width() * known.height()).orElse(0L);
    }

    private static Optional<Pixels> decode(Path file) {
        try {
            ImageFile image = ImageFile.open(file);
            int step = (int) Math.ceil(Math.sqrt((double) image.width() * image.height() / MOST_PIXELS));
            return Optional.of(image.read(0, 0, image.width(), image.height(), step));
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }
}
