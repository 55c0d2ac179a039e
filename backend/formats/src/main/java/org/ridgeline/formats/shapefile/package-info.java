/** Reads polygons from a Shapefile, with its table, system and encoding. */
package org.ridgeline.formats.shapefile;
