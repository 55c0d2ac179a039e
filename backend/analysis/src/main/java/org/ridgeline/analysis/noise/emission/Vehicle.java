package org.ridgeline.analysis.noise.emission;

import org.ridgeline.analysis.noise.propagation.Bands;

/** The categories of road vehicle, with the coefficients of table F-1 of Annex II as amended in 2021. */
public enum Vehicle {
    /** Cars and vans. */
    LIGHT(
            "83.1 89.2 87.7 93.1 100.1 96.7 86.8 76.2",
            "30 41.5 38.9 25.7 32.5 37.2 39 40",
            "97.9 92.5 90.7 87.2 84.7 88 84.4 77.1",
            "-1.3 7.2 7.7 8 8 8 8 8"),
    /** Two axles, over 3.5 t. */
    MEDIUM(
            "88.7 93.2 95.7 100.9 101.7 95.1 87.8 83.6",
            "30 35.8 32.6 23.8 30.1 36.2 38.3 40.1",
            "105.5 100.2 100.5 98.7 101 97.8 91.2 85",
            "-1.9 4.7 6.4 6.5 6.5 6.5 6.5 6.5"),
    /** Three axles or more. */
    HEAVY(
            "91.7 96.2 98.2 104.9 105.1 98.5 91.1 85.6",
            "30 33.5 31.3 25.4 31.8 37.1 38.6 40.6",
            "108.8 104.2 103.5 102.9 102.6 98.5 93.8 87.5",
            "0 3 4.6 5 5 5 5 5"),
    /** Its tyres are not heard. */
    MOTORCYCLE("", "", "99.9 101.9 96.7 94.4 95.2 94.7 92.1 88.6", "3.2 5.9 11.9 11.6 11.5 12.6 11.1 12");

    /** In km/h. A slower vehicle has the power that it has at the least speed. */
    private static final double REFERENCE = 70;

    private static final double LEAST = 20;

    @SuppressWarnings("ImmutableEnumChecker") // never changed or handed out
    private final double[][] coefficients;

    /** Rolling noise at 70 km/h and its rise with speed, and the same of the engine: for each band. */
    Vehicle(String rolling, String rollingRise, String propulsion, String propulsionRise) {
        coefficients = Tables.rows(rolling, rollingRise, propulsion, propulsionRise);
    }

    /** One vehicle's power in a band, relative to 1 pW. {@code gradient} is in per cent, and positive uphill. */
    double power(int band, double speed, RoadSurface surface, double gradient, Junction junction, double celsius) {
        double v = Math.max(LEAST, speed);
        double propulsion = coefficients[2][band] + coefficients[3][band] * (v - REFERENCE) / REFERENCE;
        if (this == MOTORCYCLE) {
            return Bands.power(propulsion);
        }
        boolean light = this == LIGHT;
        double rolling = coefficients[0][band]
                + (coefficients[1][band] + surface.rise(this)) * Math.log10(v / REFERENCE)
                + surface.offset(this, band)
                + (light ? 0.08 : 0.04) * (20 - celsius)
                + junction.rolling(light);
        return Bands.power(rolling)
                + Bands.power(propulsion
                        + Math.min(0, surface.offset(this, band))
                        + junction.propulsion(light)
                        + climbing(gradient, v));
    }

    /** In dB: the engine works uphill, and brakes downhill. */
    private double climbing(double gradient, double speed) {
        double up = Math.min(12, gradient);
        double down = Math.min(12, -gradient);
        return switch (this) {
            case LIGHT -> Math.max(0, down - 6) + Math.max(0, up - 2) / 1.5 * speed / 100;
            case MEDIUM -> Math.max(0, down - 4) / 0.7 * (speed - 20) / 100 + Math.max(0, up) * speed / 100;
            case HEAVY -> Math.max(0, down - 4) / 0.5 * (speed - 10) / 100 + Math.max(0, up) / 0.8 * speed / 100;
            case MOTORCYCLE -> 0;
        };
    }
}
