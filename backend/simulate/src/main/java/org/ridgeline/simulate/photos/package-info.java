/** Simulates oblique aerial photos of a generated town in known colours. Start at {@link PhotoRenderer}. */
package org.ridgeline.simulate.photos;
