/**
 * Aligns flight strips, finds what changed between two surveys, and rebuilds the buildings concerned. Start at
 * {@link Comparison}.
 */
package org.ridgeline.pipeline.changes;
