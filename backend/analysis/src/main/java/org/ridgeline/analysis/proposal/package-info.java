/**
 * Proposed buildings, as their authors describe them (a footprint, blocks or a model file) and as the solids that
 * analyses then meet.
 */
package org.ridgeline.analysis.proposal;
