package org.ridgeline.model.crs;

/** A datum's ellipsoid, by its semi-major axis and squared eccentricity. Latitudes are in radians. */
record Spheroid(double a, double e2) {
    static final Spheroid WGS84 = new Spheroid(6378137, 6.69437999014e-3);

    static Spheroid of(Projection system) {
        double a = system.number("a", 0);
        return new Spheroid(a, 1 - Math.pow(system.number("b", a) / a, 2));
    }

    /** The radius of curvature across the meridian. */
    double normal(double latitude) {
        double sine = Math.sin(latitude);
        return a / Math.sqrt(1 - e2 * sine * sine);
    }

    /** The radius of curvature along the meridian. */
    double meridional(double latitude) {
        return (1 - e2) * Math.pow(normal(latitude), 3) / (a * a);
    }

    /** Along the meridian from the equator. */
    double arc(double latitude) {
        double e4 = e2 * e2;
        double e6 = e4 * e2;
        return a
                * ((1 - e2 / 4 - 3 * e4 / 64 - 5 * e6 / 256) * latitude
                        - (3 * e2 / 8 + 3 * e4 / 32 + 45 * e6 / 1024) * Math.sin(2 * latitude)
                        + (15 * e4 / 256 + 45 * e6 / 1024) * Math.sin(4 * latitude)
                        - 35 * e6 / 3072 * Math.sin(6 * latitude));
    }

    double isometric(double latitude) {
        double eSine = Math.sqrt(e2) * Math.sin(latitude);
        return Math.log(Math.tan(Math.PI / 4 + latitude / 2)) - Math.sqrt(e2) / 2 * Math.log((1 + eSine) / (1 - eSine));
    }

    /** The Earth-centred position of a place on the ellipsoid. */
    double[] position(double longitude, double latitude) {
        double normal = normal(latitude);
        double radius = normal * Math.cos(latitude);
        return new double[] {
            radius * Math.cos(longitude), radius * Math.sin(longitude), normal * (1 - e2) * Math.sin(latitude)
        };
    }

    /** Of an Earth-centred position near the ellipsoid, by Bowring's formula. */
    double latitude(double x, double y, double z) {
        double b = a * Math.sqrt(1 - e2);
        double radius = Math.sqrt(x * x + y * y);
        double length = Math.sqrt(z * z * a * a + radius * radius * b * b);
        double sine = z * a / length;
        double cosine = radius * b / length;
        return Math.atan2(z + e2 / (1 - e2) * b * sine * sine * sine, radius - e2 * a * cosine * cosine * cosine);
    }
}
