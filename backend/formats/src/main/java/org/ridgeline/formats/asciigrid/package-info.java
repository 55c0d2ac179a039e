/** Reads Esri ASCII grids window by window. */
package org.ridgeline.formats.asciigrid;
