/** Heights from raster files and XYZ grids, and the files in which terrain is stored. */
package org.ridgeline.formats.terrain;
