package org.ridgeline.pipeline;

import java.util.List;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;

/**
 * What remains of a build when its buildings have gone to their sink.
 *
 * @param crs of the buildings and the terrain: projected, in metres, and with an EPSG code
 * @param notes sentences for the user on what was assumed, converted or left out
 */
public record City(CoordinateSystem crs, Terrain terrain, List<String> notes, Summary summary) {
    static final String FIELD_HINT = "The id field could be ";

    /** Whether anyone may read a note. Some name footprint attributes, which are private. */
    public static boolean isPublic(String note) {
        return !note.startsWith(FIELD_HINT);
    }
}
