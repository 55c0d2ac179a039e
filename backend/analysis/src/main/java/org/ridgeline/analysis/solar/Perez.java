package org.ridgeline.analysis.solar;

import java.util.Arrays;

/** The brightening of the sky around the sun and along the horizon, after Perez, Ineichen, Seals and others (1990). */
record Perez(double circumsolar, double horizon) {
    /** The clearness up to which a row holds, then f11 to f23. */
    private static final double[][] COEFFICIENTS = {
        {1.065, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {1.23, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {1.5, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {6.2, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {Double.POSITIVE_INFINITY, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251},
    };

    /** The zenith angle is in radians, and the diffuse irradiance is not 0. */
    static Perez of(double zenith, double direct, double diffuse, double airMass, double extraterrestrial) {
        double cube = 1.041 * zenith * zenith * zenith;
        double clearness = ((diffuse + direct) / diffuse + cube) / (1 + cube);
        double brightness = diffuse * airMass / extraterrestrial;
        double[] f = Arrays.stream(COEFFICIENTS)
                .filter(row -> clearness < row[0])
                .findFirst()
                .orElseThrow();
        return new Perez(
                Math.max(0, f[1] + f[2] * brightness + f[3] * zenith), f[4] + f[5] * brightness + f[6] * zenith);
    }

    /** Kasten and Young's relative air mass. */
    static double airMass(double zenith) {
        return 1 / (Math.cos(zenith) + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenith), -1.6364));
    }
}
