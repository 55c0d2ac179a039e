package org.ridgeline.pipeline;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a build would use.
 *
 * @param count of its points or footprints; 0 for other kinds
 * @param crs the coordinate system that it names, or null if it names none that can be used
 */
public record InputFile(
        Path path, Kind kind, long count, @Nullable String crs) {
    /** What a file holds. */
    public enum Kind {
        POINTS,
        FOOTPRINTS,
        MODEL,
        TERRAIN,
        PICTURE
    }
}
