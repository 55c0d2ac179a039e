/** Redraws buildings for a scale with the six cartographic operators. Start at {@link Generaliser}. */
@NullMarked
package org.ridgeline.generalise;

import org.jspecify.annotations.NullMarked;
