/**
 * Buildings from interferometric radar, after Soergel, Thoennessen and Stilla, "Iterative building reconstruction from
 * multi-aspect InSAR data" (2003). {@link org.ridgeline.reconstruct.insar.RadarReconstructor} is the entry.
 *
 * <p>Each aspect is filtered ({@code Image}), and its primitives are assembled into quadrangles. These become the first
 * hypotheses: a {@code Part} is a rectangle under a flat, gable or pent roof, or a tree's crown. From then on, every
 * decision is made by simulating the aspects ({@code Canvas}) and comparing them with the measured ones. A part's
 * <em>gain</em> is how much it lowers their misfit, in units of log-likelihood. Parts that touch form one building.
 */
package org.ridgeline.reconstruct.insar;
