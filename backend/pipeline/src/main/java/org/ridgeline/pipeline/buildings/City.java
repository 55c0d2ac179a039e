package org.ridgeline.pipeline.buildings;

import java.util.List;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/**
 * What remains of a build when its buildings have gone to their writer.
 *
 * @param crs of the buildings and the terrain: projected, in metres, and with an EPSG code
 * @param notes sentences for the user on what was assumed, converted or left out
 */
public record City(CoordinateSystem crs, Terrain terrain, List<Message> notes, Summary summary) {
    /** Notes that were stored as English sentences have no key to go by. */
    private static final String FIELD_HINT = "The id field could be ";

    /** Whether anyone may read a note. Some name footprint attributes, which are private. */
    public static boolean isPublic(Message note) {
        return !note.toString().startsWith(FIELD_HINT);
    }
}
