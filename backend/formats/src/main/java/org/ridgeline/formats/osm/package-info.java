/** Reads buildings from OpenStreetMap XML, and from the JSON of Overpass. */
package org.ridgeline.formats.osm;
