package org.ridgeline.model.globe;

/** The WGS 84 ellipsoid. Angles are in degrees; vectors are Earth-centred, with z through the north pole. */
public final class Ellipsoid {
    public static final double EQUATORIAL_RADIUS = 6_378_137;
    public static final double POLAR_RADIUS = EQUATORIAL_RADIUS * (1 - 1 / 298.257223563);

    /** Along the equator; along a meridian it is the same to within 1 %. */
    public static final double METRES_PER_DEGREE = EQUATORIAL_RADIUS * Math.PI / 180;

    private static final double SQUASH = Math.pow(POLAR_RADIUS / EQUATORIAL_RADIUS, 2);

    private Ellipsoid() {}

    /** The point at a height above the ellipsoid, in metres. */
    public static double[] position(double longitude, double latitude, double height) {
        double[] up = direction(longitude, latitude, 0, 0, 1);
        double radius = EQUATORIAL_RADIUS / Math.sqrt(1 - (1 - SQUASH) * up[2] * up[2]);
        return new double[] {(radius + height) * up[0], (radius + height) * up[1], (radius * SQUASH + height) * up[2]};
    }

    /** The vector with the given local components at a place. */
    public static double[] direction(double longitude, double latitude, double east, double north, double up) {
        double sinLongitude = Math.sin(Math.toRadians(longitude));
        double cosLongitude = Math.cos(Math.toRadians(longitude));
        double sinLatitude = Math.sin(Math.toRadians(latitude));
        double cosLatitude = Math.cos(Math.toRadians(latitude));
        double outward = up * cosLatitude - north * sinLatitude;
        return new double[] {
            outward * cosLongitude - east * sinLongitude,
            outward * sinLongitude + east * cosLongitude,
            up * sinLatitude + north * cosLatitude
        };
    }
}
