package org.ridgeline.texture;

import java.util.Optional;
import org.ridgeline.model.camera.Pixels;

/** Decodes the pictures that textures name. Safe for concurrent use. */
@FunctionalInterface
public interface Pictures {
    /** Nothing, if it is missing or damaged. It may be a smaller copy. */
    Optional<Pixels> get(String name);
}
