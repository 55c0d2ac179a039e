/**
 * Simulates an interferometric radar by casting rays, and scores a reconstruction against the truth. Start at
 * {@link Radar}.
 */
package org.ridgeline.simulate.insar;
