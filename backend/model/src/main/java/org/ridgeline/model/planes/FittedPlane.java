package org.ridgeline.model.planes;

import org.ridgeline.model.geometry.Plane;

/**
 * A plane of any tilt, through the place x, y, z, whose unit normal does not point down.
 *
 * @param rms the root mean square distance of the points that it was fitted to
 */
public record FittedPlane(double x, double y, double z, double nx, double ny, double nz, double rms) {
    /** Positive above the plane. */
    public double distance(double px, double py, double pz) {
        return nx * (px - x) + ny * (py - y) + nz * (pz - z);
    }

    /** The same plane as a height function; it must not be vertical. */
    public Plane asRoof() {
        return new Plane(x, y, z, -nx / nz, -ny / nz);
    }
}
