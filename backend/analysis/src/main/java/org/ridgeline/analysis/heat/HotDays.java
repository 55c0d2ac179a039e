package org.ridgeline.analysis.heat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.solar.Daylight;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.model.text.Message;

/** The weather of the days that a study asks about: from its file, or else made up, and with what was typed in its place. */
final class HotDays {
    /** Without a file, a day has these values: °C and per cent at its hottest, m/s, and degrees from north. */
    static final double AIR = 32;

    static final double HUMIDITY = 35;
    static final double WIND = 2.5;
    static final double WIND_FROM = 240;

    /** In K: how much cooler such a day's night is. */
    private static final double NIGHT = 12;

    private static final int MOST_DAYS = 123;

    /** In W/m² of a clear sky: with less light, it tells little of the clouds. */
    private static final double TELLING = 200;

    final LocalDate first;
    final LocalDate last;
    final int fromHour;
    final int toHour;

    private final Values values;
    private final Observer observer;
    private final ZoneId zone;
    private final @Nullable Weather file;
    private final NavigableMap<Long, Weather.Hour> recorded = new TreeMap<>();

    /** The seconds by which the sun reaches the station later. */
    private final long lag;

    private final int year;

    /** Throws if the days or the hours make no sense. */
    HotDays(Study study, Observer observer) {
        this.observer = observer;
        values = study.values();
        zone = study.zone().get();
        file = study.inputs().weather();
        fromHour = (int) Math.round(values.number("fromHour"));
        toHour = (int) Math.round(values.number("toHour"));
        if (toHour <= fromHour) {
            throw values.problem("toHour", Message.of("heat.endsBeforeStart"), Message.of("heat.giveLater"));
        }
        if (file != null) {
            Daylight.onTrueClock(file).hours().forEach(hour -> recorded.put(hour.middle(), hour));
        }
        lag = file == null ? 0 : Math.round(240 * Math.IEEEremainder(observer.longitude() - file.longitude(), 360));
        year = file == null
                ? 2025
                : dayOf(file.hours().get(file.hours().size() / 2)).getYear();
        first = values.has("date") ? values.date("date") : hottest();
        last = values.has("until") ? values.date("until") : first;
        if (values.has("until") && !values.has("date")) {
            throw values.problem("until", Message.of("heat.noFirstDay"), Message.of("heat.giveFirstDay"));
        } else if (last.isBefore(first)) {
            throw values.problem("until", Message.of("heat.endsBeforeStart"), Message.of("heat.giveLater"));
        } else if (count() > MOST_DAYS) {
            throw values.problem(
                    "until", Message.of("heat.tooManyDays", count()), Message.of("heat.giveFewer", MOST_DAYS));
        }
    }

    long count() {
        return ChronoUnit.DAYS.between(first, last) + 1;
    }

    /** The moments of each day. A weather file stands for any year. */
    List<List<Moment>> moments() {
        return first.datesUntil(last.plusDays(1)).map(this::momentsOf).toList();
    }

    private LocalDate dayOf(Weather.Hour hour) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(hour.middle() - lag), zone);
    }

    private LocalDate hottest() {
        return recorded.values().stream()
                .max(Comparator.comparingDouble(Weather.Hour::temperature))
                .map(this::dayOf)
                .orElse(LocalDate.of(year, observer.latitude() < 0 ? 1 : 7, 21));
    }

    private List<Moment> momentsOf(LocalDate day) {
        List<LocalTime> clock = IntStream.range(0, Moment.PER_DAY)
                .mapToObj(i -> LocalTime.ofSecondOfDay(i * Moment.SECONDS + Moment.SECONDS / 2))
                .toList();
        long[] times = clock.stream()
                .mapToLong(time -> day.withYear(year).atTime(time).atZone(zone).toEpochSecond())
                .toArray();
        double noon = observer.noon(day.withYear(year));
        List<Weather.Hour> hours = Arrays.stream(times)
                .mapToObj(time -> file == null ? madeUp(time, noon) : nearest(time + lag))
                .toList();
        double[] clear = hours.stream()
                .mapToDouble(
                        hour -> Daylight.clear(observer, hour.middle() - lag).global())
                .toArray();
        double clearness = hours.stream().mapToDouble(Weather.Hour::global).sum()
                / (1 + Arrays.stream(clear).sum());
        Weather.Hour peak = Collections.max(hours, Comparator.comparingDouble(Weather.Hour::temperature));
        double warmer = typed("temperature", peak.temperature(), AIR) - peak.temperature();
        double moisture = typed("humidity", Double.NaN, HUMIDITY) / 100 * Utci.saturation(peak.temperature() + warmer);
        List<Moment> moments = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            Weather.Hour hour = hours.get(i);
            double air = hour.temperature() + warmer;
            double vapour = values.has("humidity") || Double.isNaN(hour.humidity())
                    ? Math.min(moisture, Utci.saturation(air))
                    : Math.min(100, hour.humidity()) / 100 * Utci.saturation(air);
            double emissivity = hour.infrared() > 0
                    ? hour.infrared() / Radiation.emitted(hour.temperature())
                    : skyEmissivity(air, vapour, clear[i] > TELLING ? hour.global() / clear[i] : clearness);
            Observer.Position sun = observer.sun((double) times[i]);
            double[] toward = observer.direction(sun);
            double halo = Daylight.halo(hour, sun.altitude());
            moments.add(new Moment(
                    day.atTime(clock.get(i)),
                    i / Moment.PER_HOUR >= fromHour && i / Moment.PER_HOUR < toHour,
                    toward,
                    toward[2] > 0 ? hour.direct() + halo : 0,
                    Math.max(0, hour.diffuse() - halo * toward[2]),
                    (1 - emissivity) * Radiation.emitted(air),
                    air,
                    vapour,
                    typed("windSpeed", hour.windSpeed(), WIND),
                    typed("windFrom", hour.windFrom(), WIND_FROM)));
        }
        return moments;
    }

    /** Prata's clear sky, with black clouds for the share of its light that is missing. */
    private static double skyEmissivity(double air, double vapour, double clearness) {
        double water = 465 * vapour / (air + Radiation.KELVIN);
        return 1 - Math.min(1, clearness) * (1 + water) * Math.exp(-Math.sqrt(1.2 + 3 * water));
    }

    private double typed(String name, double inFile, double usual) {
        return values.has(name) ? values.number(name) : Double.isNaN(inFile) ? usual : inFile;
    }

    /** Cloudless, and hottest three hours after noon. */
    private Weather.Hour madeUp(long time, double noon) {
        Weather.Hour clear = Daylight.clear(observer, time);
        double air = AIR - NIGHT / 2 * (1 - Math.cos(2 * Math.PI * (time - noon - 3 * 3600) / 86_400));
        return new Weather.Hour(time, clear.global(), clear.direct(), clear.diffuse(), air);
    }

    private Weather.Hour nearest(long time) {
        Map.Entry<Long, Weather.Hour> within = recorded.floorEntry(time + 1799);
        return Objects.requireNonNull(within == null ? recorded.firstEntry() : within)
                .getValue();
    }
}
