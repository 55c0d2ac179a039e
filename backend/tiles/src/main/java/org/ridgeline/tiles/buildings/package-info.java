/**
 * Buildings as 3D Tiles: a quadtree whose levels are generalised for their scales. Start at {@link BuildingTiles}.
 */
package org.ridgeline.tiles.buildings;
