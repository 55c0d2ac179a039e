/**
 * Noise from roads, railways and point sources. {@link Routes} finds the traffic, {@link Sources} its sound, and
 * {@link Surroundings} what stands in its way. {@link NoiseStudy} traces that district by district, and {@link NoiseMap} sums it up.
 */
package org.ridgeline.analysis.noise;
