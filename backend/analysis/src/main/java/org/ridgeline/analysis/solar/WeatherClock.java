package org.ridgeline.analysis.solar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Weather;

/**
 * Checks a weather file's clock against its own light. The global light is the diffuse plus the direct times the sine of the
 * sun's altitude, so the true time is the one at which that sum is right, whatever the clouds do.
 */
final class WeatherClock {
    private static final int SAMPLE = 250;

    /** In seconds: an hour's mean differs from its middle by enough to explain less. */
    private static final long SMALLEST = 8 * 60;

    private WeatherClock() {}

    /** The seconds to add to the file's times, or 0 if they are right or its light does not tell. */
    static long correction(Weather weather) {
        List<Weather.Hour> sunny = weather.hours().stream()
                .filter(hour -> hour.direct() > 50 && hour.global() > 0)
                .toList();
        if (weather.clearSky() || sunny.size() < SAMPLE) {
            return 0;
        }
        List<Weather.Hour> sample = IntStream.range(0, SAMPLE)
                .mapToObj(i -> sunny.get(i * sunny.size() / SAMPLE))
                .toList();
        Observer station = new Observer(weather.longitude(), weather.latitude(), 0);
        long shift = best(sample, station, 0, 3600, 12);
        shift = best(sample, station, best(sample, station, shift, 600, 4), 60, 6);
        boolean clear = misfit(sample, station, shift) < 0.6 * misfit(sample, station, 0);
        return Math.abs(shift) >= SMALLEST && clear ? shift : 0;
    }

    static Weather shifted(Weather weather, long seconds) {
        List<Weather.Hour> hours = weather.hours().stream()
                .map(hour -> new Weather.Hour(
                        hour.middle() + seconds,
                        hour.global(),
                        hour.direct(),
                        hour.diffuse(),
                        hour.temperature(),
                        hour.humidity(),
                        hour.infrared(),
                        hour.windFrom(),
                        hour.windSpeed()))
                .toList();
        return new Weather(weather.name(), weather.longitude(), weather.latitude(), hours, weather.clearSky());
    }

    private record Trial(long shift, double misfit) {}

    private static long best(List<Weather.Hour> hours, Observer station, long around, long step, int steps) {
        return LongStream.rangeClosed(-steps, steps)
                .map(i -> around + i * step)
                .mapToObj(shift -> new Trial(shift, misfit(hours, station, shift)))
                .min(Comparator.comparingDouble(Trial::misfit))
                .orElseThrow()
                .shift;
    }

    private static double misfit(List<Weather.Hour> hours, Observer station, long shift) {
        double sum = 0;
        for (Weather.Hour hour : hours) {
            double altitude = station.sun((double) (hour.middle() + shift)).altitude();
            sum += Math.abs(hour.global() - hour.diffuse() - hour.direct() * Math.sin(Math.toRadians(altitude)));
        }
        return sum;
    }
}
