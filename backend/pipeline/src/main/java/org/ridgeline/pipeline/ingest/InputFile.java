package org.ridgeline.pipeline.ingest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;

/**
 * A file that a build would use.
 *
 * @param count of its points, footprints or surface cells; 0 for other kinds
 * @param crs the coordinate system that it names, or null if it names none that can be used
 */
public record InputFile(
        Path path, Kind kind, long count, @Nullable String crs, long bytes) {
    public InputFile(Path path, Kind kind, long count, @Nullable String crs) {
        this(path, kind, count, crs, size(path));
    }

    /** Its path, after that of the archive if it lies in one. */
    public String name() {
        return Sources.name(path);
    }

    /** Whether a file goes with a Shapefile or a raster, and is read with that. */
    public static boolean isCompanion(Path file) {
        return file.getFileName()
                .toString()
                .matches("(?is).*\\.(shx|dbf|prj|cpg|qix|sbn|sbx|qmd|tfw|tiff?w|wld|layers|ovr|msk|(shp|aux)\\.xml)");
    }

    public static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** What a file holds. */
    public enum Kind {
        POINTS,
        FOOTPRINTS,
        MODEL,
        TERRAIN,
        SURFACE,
        ORTHOPHOTO,
        PICTURE,
        PHOTO,
        ORIENTATION,
        TREES,
        MAP,
        /** An InSAR scene, and one of the rasters that it names. */
        SCENE,
        RADAR
    }
}
