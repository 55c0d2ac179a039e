package org.ridgeline.analysis.solar;

/** What a photovoltaic system makes of light, after Dobos, "PVWatts Version 5 Manual", NREL 2014. */
final class PvModule {
    /** What PVWatts' default losses of 14.08 % leave, without the 3 % for shade that they hold. */
    static final double SYSTEM = (1 - 0.1408) / 0.97;

    static final double PER_DEGREE = -0.0037;

    private static final double GLASS = 1.526;
    private static final double INVERTER = 0.96;

    /** The modules' rated power over the inverter's. */
    private static final double OVERSIZE = 1.2;

    private PvModule() {}

    /** The share of its rated power that a module gives. */
    static double power(double irradiance, double cellTemperature, double perDegree) {
        return irradiance / 1000 * (1 + perDegree * (cellTemperature - 25));
    }

    /** The share of a beam that passes the glass, by the cosine of its angle of incidence. It is 1 head-on. */
    static double transmittance(double cosine) {
        return cosine <= 0 ? 0 : fresnel(Math.min(1, cosine)) / fresnel(1);
    }

    /** The inverter's efficiency while the modules give a share of their rated power. */
    static double inverter(double power) {
        double load = power * OVERSIZE * INVERTER;
        return Math.max(0, INVERTER / 0.9637 * (0.9858 - 0.0162 * load - 0.0059 / load));
    }

    private static double fresnel(double cosine) {
        double inside = Math.sqrt(1 - (1 - cosine * cosine) / (GLASS * GLASS));
        double across = (cosine - GLASS * inside) / (cosine + GLASS * inside);
        double along = (inside - GLASS * cosine) / (inside + GLASS * cosine);
        return 1 - (across * across + along * along) / 2;
    }
}
