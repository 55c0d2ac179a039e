/** Places a dataset on the globe, with the geoid. Start at {@link Georeference}. */
package org.ridgeline.tiles.globe;
