package org.ridgeline.formats.photos;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;

/**
 * Where some photos were taken, and with which lenses.
 *
 * @param crs the coordinate system of the poses, if it is stated
 */
public record Orientation(@Nullable String crs, List<Shot> shots) {
    /** A photo by its file's name, as the list gives it. */
    public record Shot(String file, Camera camera) {}

    /** The lenses, each with its number from 1. */
    Map<Lens, Integer> lenses() {
        Map<Lens, Integer> numbers = new LinkedHashMap<>();
        shots.forEach(shot -> numbers.computeIfAbsent(shot.camera.lens(), lens -> numbers.size() + 1));
        return numbers;
    }
}
