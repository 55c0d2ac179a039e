/** Reads GeoTIFF rasters window by window, and writes them whole or in tiles. */
package org.ridgeline.formats.geotiff;
