/** Writes a city as static 3D Tiles. Start at {@link StaticTiles}. */
package org.ridgeline.pipeline.tiles;
