package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;

/** The eight octave bands from 63 Hz to 8 kHz. */
public final class Bands {
    public static final int COUNT = 8;

    private static final int[] HERTZ = {63, 125, 250, 500, 1000, 2000, 4000, 8000};
    private static final double[] A_WEIGHTS = {-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1};

    private Bands() {}

    /** The nominal frequency. */
    public static int hertz(int band) {
        return HERTZ[band];
    }

    /** In metres. */
    static double wavelength(int band) {
        return 340.0 / HERTZ[band];
    }

    /** The powers, relative to 1 pW and A-weighted, of a spectrum in dB. */
    public static double[] weighted(double[] levels) {
        double[] powers = new double[COUNT];
        Arrays.setAll(powers, band -> power(levels[band] + A_WEIGHTS[band]));
        return powers;
    }

    public static double power(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    public static double decibels(double power) {
        return 10 * Math.log10(power);
    }

    /** In dB a metre, after ISO 9613-1: at sea level, and at each band's exact middle. */
    public static double[] air(double celsius, double percentHumidity) {
        double kelvin = celsius + 273.15;
        double warmth = kelvin / 293.15;
        double vapour = percentHumidity * Math.pow(10, 4.6151 - 6.8346 * Math.pow(273.16 / kelvin, 1.261));
        double oxygen = 24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour);
        double nitrogen = (9 + 280 * vapour * Math.exp(-4.17 * (Math.pow(warmth, -1 / 3.0) - 1))) / Math.sqrt(warmth);
        double[] absorption = new double[COUNT];
        Arrays.setAll(absorption, band -> {
            double squared = Math.pow(10, 6 + 0.6 * (band - 4));
            double relaxation = 0.01275 * Math.exp(-2239.1 / kelvin) / (oxygen + squared / oxygen)
                    + 0.1068 * Math.exp(-3352 / kelvin) / (nitrogen + squared / nitrogen);
            return 8.686 * squared * (1.84e-11 * Math.sqrt(warmth) + Math.pow(warmth, -2.5) * relaxation);
        });
        return absorption;
    }
}
