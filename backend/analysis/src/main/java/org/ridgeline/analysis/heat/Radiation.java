package org.ridgeline.analysis.heat;

/** Radiation in W/m², and what a standing person takes up of it. */
final class Radiation {
    static final double KELVIN = 273.15;

    /** The shares of sunlight and of infrared that a clothed body absorbs. */
    static final double OF_LIGHT = 0.7;

    static final double OF_INFRARED = 0.97;

    private static final double STEFAN_BOLTZMANN = 5.67e-8;

    /** Of the body's surface: what faces up, and what faces each of four sides. */
    private static final double TOP = 0.06;

    private static final double SIDE = 0.22;

    private Radiation() {}

    /** What a black body emits. */
    static double emitted(double celsius) {
        double squared = (celsius + KELVIN) * (celsius + KELVIN);
        return STEFAN_BOLTZMANN * squared * squared;
    }

    /** The mean radiant temperature: that of a black room in which a body would absorb as much. */
    static double temperature(double absorbed) {
        return Math.sqrt(Math.sqrt(absorbed / (OF_INFRARED * STEFAN_BOLTZMANN))) - KELVIN;
    }

    /** The share of a body's surface that a beam meets, by the sine of its altitude. The body faces no way in particular. */
    static double projected(double up) {
        return TOP * up + 4 / Math.PI * SIDE * Math.sqrt(1 - up * up);
    }
}
