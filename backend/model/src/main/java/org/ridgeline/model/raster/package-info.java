/**
 * Values in the cells of a grid. A {@link org.ridgeline.model.raster.Raster} is a window in memory; a {@link
 * org.ridgeline.model.raster.TiledRaster} has any size, holds only the tiles that have data, and is read window by
 * window. A {@link org.ridgeline.model.raster.Grid} is the north-up layout in which files and results give their cells.
 */
package org.ridgeline.model.raster;
