/** Tells maps from footprints, and translates the legends of OpenStreetMap, the BGT, ALKIS and any other map into ground features. */
package org.ridgeline.formats.maps;
