/** The tiles of a city mesh. */
package org.ridgeline.tiles.mesh;
