package org.ridgeline.app.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset is made from, beside the files uploaded to it.
 *
 * @param paths absolute paths of files and folders on the server; they are read in place, and never changed
 * @param crs the coordinate system of files that carry none
 * @param idField the footprint attribute that identifies a building
 */
public record Source(
        List<String> paths, @Nullable String crs, @Nullable String idField) {
    public static final Source NONE = new Source(List.of(), null, null);
}
