/**
 * Turns a surface raster into a light mesh, after Möser, Wahl and Klein, "Out-of-core topologically constrained
 * simplification for city modeling from digital surface models".
 *
 * <p>All lengths in this package, heights included, are in cells, so the raster's nodes lie at whole numbers from its
 * south-west node. The surface is the nodes joined by triangles, with each diagonal from south-west to north-east. Seen
 * from above, a mesh is always a triangulation without overlaps, so it cannot intersect itself; "gap" triangles fill it
 * where the raster has no data.
 */
package org.ridgeline.reconstruct.dsm;
