/** Trees and survey points as 3D Tiles whose levels add up. Start at {@link ScatterTiles}. */
package org.ridgeline.tiles.scatter;
