/**
 * Change detection along the rays of two surveys, which tells what has gone from what was hidden. Start at
 * {@link Detector}.
 */
package org.ridgeline.survey.changes;
