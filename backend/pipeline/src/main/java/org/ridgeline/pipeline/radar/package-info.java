/** Builds a city from an InSAR scene, and reports how the fit went. Start at {@link RadarSurvey}. */
package org.ridgeline.pipeline.radar;
