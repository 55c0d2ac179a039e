/** The bare ground: in memory, or in tiles at any size, and the ways to put it together from samples and sheets. */
package org.ridgeline.model.terrain;
