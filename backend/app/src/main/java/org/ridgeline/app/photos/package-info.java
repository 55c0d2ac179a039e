/**
 * Street photos. {@code StreetPhotos} keeps and orients them, {@code Montages} draws a variant into one, and
 * {@code FacadeTextures} puts one on the buildings.
 */
package org.ridgeline.app.photos;
