/**
 * Roof plans, and the ways to make one. An {@link Arrangement} cuts a footprint into convex cells, for methods that
 * weigh many cells. A {@link PlanOverlay} takes any lines, and {@link RoofEnvelope} takes planes. Start at
 * {@link RoofPlan}.
 */
package org.ridgeline.model.roof;
