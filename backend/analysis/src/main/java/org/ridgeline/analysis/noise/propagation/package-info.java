/**
 * Sound on its way from sources to receivers, after CNOSSOS-EU: Annex II of Directive 2002/49/EC, as replaced by 2015/996 and
 * amended by 2021/1226, and read as in ISO/TR 17534-4. It knows no city, only a {@link Soundscape}. Start at {@link Tracer}.
 *
 * <p>Attenuations are kept as gains: the share of the power that arrives. Each path is worked out twice, with straight rays
 * (homogeneous air) and with rays that bend down (favourable air). Today and a variant are traced together, as two states, so
 * that a path which the variant does not touch gives exactly the same in both.
 */
package org.ridgeline.analysis.noise.propagation;
