package org.ridgeline.formats.city;

import java.nio.file.Path;
import java.util.Optional;

/** The files that go with a model file: its pictures, and for OBJ its materials. */
public interface Companions {
    /** For a model that travels alone. */
    Companions NONE = new Companions() {};

    /** The path that the model states for a texture's picture, which this then sees to. */
    default String reference(String image) {
        return image;
    }

    /** The picture itself, for formats that hold it. */
    default Optional<Path> find(String image) {
        return Optional.empty();
    }

    /** The name of the companion with an extension such as ".mtl". */
    default String name(String extension) {
        return "model" + extension;
    }

    default void add(String extension, byte[] content) {}
}
