/** Classifies points, and learns class models from labelled surveys. Start at {@link Classification}. */
package org.ridgeline.pipeline.classes;
