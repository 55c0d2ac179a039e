/** The names that are written on the city: where each may stand, and at which scales. */
@NullMarked
package org.ridgeline.pipeline.names;

import org.jspecify.annotations.NullMarked;
