/** The ground cover as pictures on the terrain, and what stands up from it as 3D Tiles. */
package org.ridgeline.tiles.cover;
