/** Reads polygons and addresses from a GeoPackage. */
package org.ridgeline.formats.geopackage;
