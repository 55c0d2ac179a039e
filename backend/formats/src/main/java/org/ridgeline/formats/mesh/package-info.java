/**
 * Formats that know triangles and no buildings: OBJ, DXF and VRML. {@link MeshWriter} turns buildings into those
 * triangles.
 */
package org.ridgeline.formats.mesh;
