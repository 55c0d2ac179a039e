/**
 * Strip adjustment: matches planar patches where strips overlap, and solves for the boresight and each strip's motion.
 * Start at {@link Aligner}.
 */
package org.ridgeline.survey.strips;
