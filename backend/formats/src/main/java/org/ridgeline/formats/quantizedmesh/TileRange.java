package org.ridgeline.formats.quantizedmesh;

/** A rectangle of the terrain tiles of one level, both ends included. */
public record TileRange(int startX, int startY, int endX, int endY) {
    public boolean contains(int x, int y) {
        return x >= startX && x <= endX && y >= startY && y <= endY;
    }
}
