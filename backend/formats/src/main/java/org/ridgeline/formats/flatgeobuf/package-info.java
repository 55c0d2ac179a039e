/** Reads polygons from FlatGeobuf. */
package org.ridgeline.formats.flatgeobuf;
