package org.ridgeline.model.points;

/**
 * The points of one flight line, in the order in which they were measured.
 *
 * @param number from 1; LAS calls it the point source id
 * @param times each point's adjusted GPS time in seconds
 * @param scanAngles each point's angle from the vertical in degrees, positive to the right of the flight
 */
public record Strip(int number, PointCloud points, double[] times, float[] scanAngles) {
    /** Points whose times and angles are not known. */
    public static Strip of(PointCloud points) {
        return new Strip(1, points, new double[points.size()], new float[points.size()]);
    }
}
