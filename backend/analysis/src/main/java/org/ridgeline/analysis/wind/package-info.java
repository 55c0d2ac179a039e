/**
 * Wind comfort and danger around a proposal. A {@link Tunnel} puts the city into the solver of {@code flow}, a {@link Rose} says how
 * often and how hard each direction blows, and {@link Comfort} judges the result. Start at {@link WindStudy}.
 */
package org.ridgeline.analysis.wind;
