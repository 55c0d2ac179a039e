/**
 * Makes a building from a footprint and its points. Each method has a package; their roofs compete by fit, and a block
 * is the last resort. Start at {@link Reconstructor}.
 */
package org.ridgeline.reconstruct;
