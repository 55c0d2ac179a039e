/** Orthophoto tiles to drape on the terrain. Start at {@link GroundPictures}. */
package org.ridgeline.tiles.ground;
