/** Makes a mesh of a surface raster, as a file or as tiles. Start at {@link Meshing}. */
package org.ridgeline.pipeline.mesh;
