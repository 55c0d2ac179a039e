/** What the raster formats share: {@link RasterReader}. */
package org.ridgeline.formats.raster;
