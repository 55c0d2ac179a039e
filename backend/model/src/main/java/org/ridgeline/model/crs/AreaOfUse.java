package org.ridgeline.model.crs;

import java.util.Arrays;

/** A named box in degrees. Across the antimeridian, its west is greater than its east. */
public record AreaOfUse(String name, double west, double south, double east, double north) {
    /** In degrees. */
    private static final double BORDERLAND = 0.25;

    static AreaOfUse of(String name, String box) {
        double[] sides = Arrays.stream(box.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new AreaOfUse(name, sides[0], sides[1], sides[2], sides[3]);
    }

    /** How many degrees a place lies outside; 0 within. */
    public double distanceTo(double longitude, double latitude) {
        double across = Math.abs(Math.IEEEremainder(longitude - west - width() / 2, 360)) - width() / 2;
        return Math.max(0, Math.max(across, Math.max(south - latitude, latitude - north)));
    }

    /** Whether a place lies within, or so near that a town on the border may reach there. */
    public boolean holds(double longitude, double latitude) {
        return distanceTo(longitude, latitude) < BORDERLAND;
    }

    double width() {
        return east - west + (east < west ? 360 : 0);
    }
}
