/** Interferometric radar images, and their slant-range geometry. Start at {@link Aspect}. */
package org.ridgeline.model.radar;
