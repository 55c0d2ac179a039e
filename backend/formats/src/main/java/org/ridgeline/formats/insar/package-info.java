/** Reads and writes the description of an InSAR scene and its rasters. */
package org.ridgeline.formats.insar;
