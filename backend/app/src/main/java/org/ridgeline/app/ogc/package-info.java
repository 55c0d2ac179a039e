/** OGC API - Features and 3D GeoVolumes. Whoever asks, they show what a visitor sees. */
package org.ridgeline.app.ogc;
