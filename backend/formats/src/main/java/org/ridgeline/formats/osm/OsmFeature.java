package org.ridgeline.formats.osm;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.text.Message;

/**
 * A node, a way or a multipolygon with its geometry, in longitude and latitude.
 *
 * @param id such as {@code way-17}
 * @param shape a node's point, or as much of a way's line as the file has; empty for a multipolygon
 * @param area what a closed way or a multipolygon encloses, which need not be valid; else empty
 * @param flaw why the area is missing, or why it had to be closed by a guess
 */
public record OsmFeature(
        String id,
        Map<String, String> tags,
        Geometry shape,
        Geometry area,
        @Nullable Message flaw) {
    /** Empty if it has no such tag. */
    public String tag(String key) {
        return tags.getOrDefault(key, "");
    }

    /** Whether a tag is there and does not say no. */
    public static boolean is(Map<String, String> tags, String key) {
        return !tags.getOrDefault(key, "no").equalsIgnoreCase("no");
    }

    public boolean is(String key) {
        return is(tags, key);
    }

    /** Its area if it has one. */
    public Geometry geometry() {
        return area.isEmpty() ? shape : area;
    }
}
