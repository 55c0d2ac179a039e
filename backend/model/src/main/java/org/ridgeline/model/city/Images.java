package org.ridgeline.model.city;

import java.nio.file.Path;
import java.util.Optional;

/** Finds the pictures that textures name. */
@FunctionalInterface
public interface Images {
    Images NONE = name -> Optional.empty();

    /** The file, or nothing if it was not delivered. */
    Optional<Path> find(String name);
}
