/**
 * Steady wind among obstacles, and what it carries: the Reynolds-averaged equations with the k-ε model, by finite volumes. It
 * knows no city, only a {@link Site}. Start at {@link Solver}; {@link Plume} spreads a gas in its {@link Flow}.
 *
 * <p>Fields are flat arrays of floats over a {@link Mesh}. Loops that use one index for all their arrays are kept apart from those
 * that read neighbours, since only the former are vectorised by the compiler.
 */
package org.ridgeline.analysis.wind.flow;
