/** Reads buildings from OpenStreetMap XML. */
package org.ridgeline.formats.osm;
