/** Simplification of one building by cell decomposition. Start at {@link Simplifier}. */
@NullMarked
package org.ridgeline.generalise.simplify;

import org.jspecify.annotations.NullMarked;
