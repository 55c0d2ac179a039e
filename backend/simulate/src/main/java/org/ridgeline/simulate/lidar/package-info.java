/** Simulates airborne laser scanners over a generated town. Start at {@link Laser}. */
package org.ridgeline.simulate.lidar;
