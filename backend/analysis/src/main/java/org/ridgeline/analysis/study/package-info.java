/**
 * The frame of an analysis: its declared parameters, their checked values, the files that it names, its cost, and the
 * scenes of today and of the variant.
 */
package org.ridgeline.analysis.study;
