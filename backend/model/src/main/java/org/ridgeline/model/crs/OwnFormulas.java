package org.ridgeline.model.crs;

/**
 * The projections that proj4j lacks or gets wrong, after IOGP's Guidance Note 7-2. Each is given forwards, and turned
 * round by Newton's method.
 */
final class OwnFormulas implements MapProjection.Formulas {
    private static final int MOST_STEPS = 20;
    private static final double STEP = 1e-5;

    private final Projection system;
    private final Plane plane;
    private final double[] origin;

    /** From radians, with longitudes from the central meridian, to metres from the false origin. */
    private interface Plane {
        double[] at(double longitude, double latitude);
    }

    private OwnFormulas(Projection system, Plane plane) {
        this.system = system;
        this.plane = plane;
        origin = new double[] {system.number("lon_0", 0), system.number("x_0", 0), system.number("y_0", 0)};
    }

    static OwnFormulas colombiaUrban(Projection system) {
        Spheroid earth = Spheroid.of(system);
        double origin = radians(system, "lat_0");
        double height = system.number("h_0", 0);
        double bend = Math.tan(origin) / (2 * earth.meridional(origin) * earth.normal(origin));
        return new OwnFormulas(system, (longitude, latitude) -> {
            double east = earth.normal(latitude) * Math.cos(latitude) * longitude;
            double lift = 1 + height / earth.meridional((latitude + origin) / 2);
            return new double[] {
                (1 + height / earth.normal(origin)) * east,
                lift * earth.meridional(origin) * (latitude - origin + bend * east * east)
            };
        });
    }

    static OwnFormulas polyconic(Projection system) {
        Spheroid earth = Spheroid.of(system);
        double origin = earth.arc(radians(system, "lat_0"));
        return new OwnFormulas(system, (longitude, latitude) -> {
            if (latitude == 0) {
                return new double[] {earth.a() * longitude, -origin};
            }
            double cone = earth.normal(latitude) / Math.tan(latitude);
            double angle = longitude * Math.sin(latitude);
            return new double[] {
                cone * Math.sin(angle), earth.arc(latitude) - origin + 2 * cone * Math.pow(Math.sin(angle / 2), 2)
            };
        });
    }

    static OwnFormulas cassini(Projection system) {
        Spheroid earth = Spheroid.of(system);
        double origin = earth.arc(radians(system, "lat_0"));
        return new OwnFormulas(system, (longitude, latitude) -> {
            double a = longitude * Math.cos(latitude);
            double t = Math.pow(Math.tan(latitude), 2);
            double c = earth.e2() * Math.pow(Math.cos(latitude), 2) / (1 - earth.e2());
            double normal = earth.normal(latitude);
            return new double[] {
                normal * (a - t * Math.pow(a, 3) / 6 - (8 - t + 8 * c) * t * Math.pow(a, 5) / 120),
                earth.arc(latitude)
                        - origin
                        + normal * Math.tan(latitude) * (a * a / 2 + (5 - t + 6 * c) * Math.pow(a, 4) / 24)
            };
        });
    }

    static OwnFormulas hotine(Projection system) {
        Spheroid earth = Spheroid.of(system);
        double centre = radians(system, "lat_0");
        double azimuth = radians(system, "alpha");
        double turn = radians(system, "gamma");
        double b = Math.sqrt(1 + earth.e2() * Math.pow(Math.cos(centre), 4) / (1 - earth.e2()));
        double mean = Math.sqrt(earth.normal(centre) * earth.meridional(centre));
        double radius = mean * system.number("k_0", 1);
        double d = Math.max(1, b * mean / (earth.normal(centre) * Math.cos(centre)));
        double g = Math.copySign(Math.sqrt(d * d - 1), centre);
        double skew = Math.asin(Math.sin(azimuth) / d);
        double node = Math.asin(Math.max(-1, Math.min(1, g * Math.tan(skew))));
        double lift = Math.log(d + g) - b * earth.isometric(centre);
        double start =
                system.parameters().containsKey("no_uoff") ? 0 : radius * Math.atan(g / Math.abs(Math.cos(azimuth)));
        return new OwnFormulas(system, (longitude, latitude) -> {
            double q = lift + b * earth.isometric(latitude);
            double angle = b * longitude + node;
            double aside = (Math.sinh(q) * Math.sin(skew) - Math.sin(angle) * Math.cos(skew)) / Math.cosh(q);
            double v = radius * Math.log((1 - aside) / (1 + aside)) / 2;
            double u = radius
                            * Math.atan2(
                                    Math.sinh(q) * Math.cos(skew) + Math.sin(angle) * Math.sin(skew), Math.cos(angle))
                    - start;
            return new double[] {v * Math.cos(turn) + u * Math.sin(turn), u * Math.cos(turn) - v * Math.sin(turn)};
        });
    }

    @Override
    public double[] forward(double longitude, double latitude) {
        double[] place =
                plane.at(Math.toRadians(Math.IEEEremainder(longitude - origin[0], 360)), Math.toRadians(latitude));
        return new double[] {place[0] + origin[1], place[1] + origin[2]};
    }

    @Override
    public double[] inverse(double east, double north) {
        double longitude = origin[0];
        double latitude = system.number("lat_0", 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] here = forward(longitude, latitude);
            double dx = east - here[0];
            double dy = north - here[1];
            if (Math.abs(dx) + Math.abs(dy) < 1e-6) {
                return new double[] {Math.IEEEremainder(longitude, 360), latitude};
            }
            double[] eastwards = forward(longitude + STEP, latitude);
            double[] northwards = forward(longitude, latitude + STEP);
            double xx = eastwards[0] - here[0];
            double xy = northwards[0] - here[0];
            double yx = eastwards[1] - here[1];
            double yy = northwards[1] - here[1];
            longitude += STEP * (dx * yy - dy * xy) / (xx * yy - xy * yx);
            latitude += STEP * (dy * xx - dx * yx) / (xx * yy - xy * yx);
        }
        return MapProjection.nowhere();
    }

    private static double radians(Projection system, String key) {
        return Math.toRadians(system.number(key, 0));
    }
}
