/** Redraws model files for a smaller scale. */
package org.ridgeline.pipeline.generalisation;
