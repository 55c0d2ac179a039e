/** The terrain as quantized-mesh tiles. Start at {@link TerrainTiles}. */
package org.ridgeline.tiles.terrain;
