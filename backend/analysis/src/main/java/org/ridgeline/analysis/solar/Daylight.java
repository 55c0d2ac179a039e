package org.ridgeline.analysis.solar;

import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Weather;

/** What other analyses share of how this package reads the sun's and the sky's light. */
public final class Daylight {
    private Daylight() {}

    /** A file's weather, at the times that its own light tells. */
    public static Weather onTrueClock(Weather file) {
        return WeatherClock.shifted(file, WeatherClock.correction(file));
    }

    /** Without clouds, at 15 °C: Meinel's direct light, and a tenth of it from the sky. */
    public static Weather.Hour clear(Observer observer, long time) {
        double zenith = Math.toRadians(90 - observer.sun((double) time).altitude());
        double direct = zenith >= Math.PI / 2 ? 0 : 1353 * Math.pow(0.7, Math.pow(Perez.airMass(zenith), 0.678));
        return new Weather.Hour(time, direct * (Math.cos(zenith) + 0.1), direct, 0.1 * direct, 15);
    }

    /** In W/m² on a surface that faces the sun: the part of the diffuse light that comes from close around it. */
    public static double halo(Weather.Hour hour, double altitude) {
        return hour.diffuse() * sky(hour, altitude).circumsolar() / Math.sin(Math.toRadians(Math.max(5, altitude)));
    }

    static Perez sky(Weather.Hour hour, double altitude) {
        double zenith = Math.toRadians(90 - altitude);
        return altitude > 0 && hour.diffuse() > 0
                ? Perez.of(zenith, hour.direct(), hour.diffuse(), Perez.airMass(zenith), Irradiation.SOLAR_CONSTANT)
                : new Perez(0, 0);
    }
}
