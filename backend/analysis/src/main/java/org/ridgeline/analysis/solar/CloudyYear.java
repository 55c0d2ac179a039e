package org.ridgeline.analysis.solar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Weather;

/**
 * A year of which only the sum of its light is known. Every day gets the same share of what arrives above the air, and that
 * share tells how much of it is diffuse (Page 1961).
 */
final class CloudyYear {
    /** The share in a temperate climate. */
    static final double USUAL_CLEARNESS = 0.5;

    private CloudyYear() {}

    /** In kWh/m² a year on level ground, if there were no air. */
    static double aboveTheAir(Observer observer) {
        int stride = 7;
        return IntStream.iterate(0, hour -> hour < Irradiation.HOURS, hour -> hour + stride)
                        .mapToDouble(hour -> sine(observer, Irradiation.FIRST_HOUR + 3600L * hour))
                        .sum()
                * stride
                * Irradiation.SOLAR_CONSTANT
                / 1000;
    }

    /** {@code global} is in kWh/m² a year on open level ground. */
    static Weather of(Observer observer, double global) {
        List<Weather.Hour> clear = Irradiation.clearSky(observer).hours();
        double[] sines = clear.stream()
                .mapToDouble(hour -> sine(observer, hour.middle()))
                .toArray();
        double diffuseShare = Math.max(0.15, 1 - 1.13 * global / aboveTheAir(observer));
        double diffuse = 1000 * global * diffuseShare / Arrays.stream(sines).sum();
        double direct = 1000
                * global
                * (1 - diffuseShare)
                / IntStream.range(0, sines.length)
                        .mapToDouble(i -> clear.get(i).direct() * sines[i])
                        .sum();
        List<Weather.Hour> hours = IntStream.range(0, sines.length)
                .mapToObj(i -> {
                    Weather.Hour hour = clear.get(i);
                    return new Weather.Hour(
                            hour.middle(),
                            (direct * hour.direct() + diffuse) * sines[i],
                            direct * hour.direct(),
                            diffuse * sines[i],
                            hour.temperature());
                })
                .toList();
        return new Weather("", observer.longitude(), observer.latitude(), hours, false);
    }

    private static double sine(Observer observer, long time) {
        return Math.max(0, Math.sin(Math.toRadians(observer.sun((double) time).altitude())));
    }
}
