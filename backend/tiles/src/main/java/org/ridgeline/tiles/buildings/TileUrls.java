package org.ridgeline.tiles.buildings;

/** Tells where the parts of a tileset are to be had, relative to the file that names them. */
public interface TileUrls {
    /** Of {@link BuildingTiles#tile}. */
    String tile(Cell cell, Detail detail, String version);

    /** Of {@link BuildingTiles#subtree}. */
    String subtree(Cell cell, String version);
}
