/** Writes simulated surveys with their truth, among them the demo. Start at {@link Simulation}. */
package org.ridgeline.pipeline.simulation;
