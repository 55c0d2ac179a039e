/** Reads the maps of a delivery, and makes a city of OpenStreetMap alone. */
package org.ridgeline.pipeline.maps;
