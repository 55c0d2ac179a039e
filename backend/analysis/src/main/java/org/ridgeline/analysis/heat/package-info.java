/**
 * Summer heat outdoors. {@link HotDays} gives the weather, {@link Places} where people stand, and {@link Views} what they see.
 * {@link Spell} warms the ground and the walls through the day, and {@link HeatMap} sums up what is felt.
 */
package org.ridgeline.analysis.heat;
