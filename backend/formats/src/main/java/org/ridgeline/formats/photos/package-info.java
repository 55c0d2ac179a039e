/** Reads and writes where photos were taken, as COLMAP text or as {@code photos.json}. */
package org.ridgeline.formats.photos;
