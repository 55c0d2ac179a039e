/**
 * Divides work by a fixed grid of squares, so that memory is bounded and results do not depend on the number of
 * threads. Start at {@link Block}.
 */
package org.ridgeline.model.blocks;
