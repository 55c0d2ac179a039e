/** Writes the {@code tileset.json} of 3D Tiles. */
package org.ridgeline.formats.tileset;
