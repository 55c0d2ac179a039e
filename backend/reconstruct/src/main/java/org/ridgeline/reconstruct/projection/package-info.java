/**
 * The projection method: finds ridge directions in height layers, and traces faces as lines seen along them. It also
 * derives footprints from roofs. Start at {@link Projection}.
 */
package org.ridgeline.reconstruct.projection;
