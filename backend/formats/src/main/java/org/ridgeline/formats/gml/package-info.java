/** Reads the flat features of GML, as the Dutch BGT and the German NAS deliver them. */
package org.ridgeline.formats.gml;
