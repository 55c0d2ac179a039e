/** Reads and writes LAS and LAZ point clouds. {@link LasFile} also reads points from XYZ text. */
package org.ridgeline.formats.las;
