/** Writes the terrain tiles that CesiumJS loads. */
package org.ridgeline.formats.quantizedmesh;
