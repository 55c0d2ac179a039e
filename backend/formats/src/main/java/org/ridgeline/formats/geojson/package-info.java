/** Reads and writes GeoJSON: footprints as a stream, and any other features in a given coordinate system. */
package org.ridgeline.formats.geojson;
