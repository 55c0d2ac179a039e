/**
 * The editor's operations. Each takes a {@link Selection} of a roof plan's cells, or a new footprint, and returns a
 * new plan.
 */
package org.ridgeline.reconstruct.edit;
