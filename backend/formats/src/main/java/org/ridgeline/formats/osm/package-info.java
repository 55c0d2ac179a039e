/** Reads OpenStreetMap as PBF, as XML and as the JSON of Overpass, and assembles its ways and multipolygons. */
package org.ridgeline.formats.osm;
