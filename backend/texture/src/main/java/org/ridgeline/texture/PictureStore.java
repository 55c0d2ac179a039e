package org.ridgeline.texture;

import org.ridgeline.model.camera.Pixels;

/** Takes new atlases. Safe for concurrent use. */
@FunctionalInterface
public interface PictureStore {
    /** Keeps one of a building's, and returns the name that its textures know it by. */
    String put(String building, Pixels atlas);
}
