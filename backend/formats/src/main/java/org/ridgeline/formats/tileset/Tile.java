package org.ridgeline.formats.tileset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * A node of a 3D Tiles hierarchy.
 *
 * @param region x is the longitude and y the latitude in degrees, z the height above the ellipsoid; the longitudes may
 *     run on past 180°
 * @param geometricError in metres, how far its content is from the full detail
 * @param content the address of its glTF or of a further tileset, relative to this one; null if it only holds children
 */
public record Tile(
        Bounds region, double geometricError, @Nullable String content, List<Tile> children) {
    public Tile {
        children = List.copyOf(children);
    }
}
