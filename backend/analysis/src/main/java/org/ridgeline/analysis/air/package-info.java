/**
 * Air quality: what {@link Emissions} releases is spread through the wind's flows, and averaged over the rose in {@link Dispersion}.
 * Start at {@link AirStudy}.
 */
package org.ridgeline.analysis.air;
