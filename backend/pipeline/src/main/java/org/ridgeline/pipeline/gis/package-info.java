/** A city as the layers of a GIS: for GeoPackage, GeoJSON and the OGC API. */
package org.ridgeline.pipeline.gis;
