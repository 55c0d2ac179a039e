/** Generates a small town from a seed, as the known truth for simulated surveys. Start at {@link Town}. */
package org.ridgeline.simulate.town;
