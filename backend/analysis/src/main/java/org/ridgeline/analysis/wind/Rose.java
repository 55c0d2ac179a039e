package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/**
 * How often and how hard the wind blows from each direction, 10 m above a weather station. The shares leave out the calms.
 *
 * @param source where it comes from, in a sentence
 */
public record Rose(List<Sector> sectors, Kind kind, Message source) {
    /** A year's winds that are known or only assumed, or one steady wind. */
    public enum Kind {
        YEAR,
        ASSUMED,
        STEADY
    }

    /**
     * The winds around a bearing, whose speeds follow a Weibull curve: a year is too short to count its storms.
     *
     * @param share of all hours
     * @param scale in m/s
     */
    public record Sector(double bearing, double share, double scale, double shape) {
        static Sector withMean(double bearing, double share, double mean, double shape) {
            return new Sector(bearing, share, mean / new Sector(bearing, share, 1, shape).mean(), shape);
        }

        /** The share of all hours in which it blows from here, and faster than a speed. */
        double over(double speed) {
            return share * Math.exp(-Math.pow(speed / scale, shape));
        }

        double mean() {
            return meanOf(speed -> speed);
        }

        /** Over its hours. */
        public double meanOf(DoubleUnaryOperator ofSpeed) {
            return IntStream.range(0, QUANTILES)
                    .mapToDouble(i -> scale * Math.pow(-Math.log((i + 0.5) / QUANTILES), 1 / shape))
                    .map(ofSpeed)
                    .average()
                    .orElseThrow();
        }
    }

    static final int SECTORS = 12;
    private static final int QUANTILES = 1000;
    private static final int MOST_TYPED = 36;

    /** In m/s. */
    private static final double CALM = 0.3;

    private static final double ASSUMED_MEAN = 4.5;

    /** The usual shape, where only a mean is known. */
    private static final double RAYLEIGH = 2;

    /** Of the parameters "from", "rose" and "weather", the first that is given counts. */
    public static Rose of(Study study) {
        Values values = study.values();
        boolean measured = !study.inputs().inflow().isEmpty();
        if (values.has("from")) {
            double speed = measured ? WindOptions.SOLVED_SPEED : values.number("speed");
            return new Rose(
                    List.of(new Sector(values.number("from") % 360, 1, speed, Double.POSITIVE_INFINITY)),
                    Kind.STEADY,
                    Message.NONE);
        }
        if (measured) {
            throw values.problem("from", Message.of("wind.inflowNeedsFrom"), Message.of("wind.fromHint"));
        }
        Weather weather = study.inputs().weather();
        if (values.has("rose")) {
            return typed(values);
        }
        return weather != null
                ? of(weather, values)
                : new Rose(
                        IntStream.range(0, SECTORS)
                                .mapToObj(i ->
                                        Sector.withMean(360.0 * i / SECTORS, 1.0 / SECTORS, ASSUMED_MEAN, RAYLEIGH))
                                .toList(),
                        Kind.ASSUMED,
                        Message.of("wind.roseAssumed", Quantities.quantity(ASSUMED_MEAN, 1, "m/s")));
    }

    /** Each sector's curve has the mean and the spread of its hours, after Justus and others (1978). */
    static Rose of(Weather weather, Values values) {
        List<Weather.Hour> hours = weather.hours().stream()
                .filter(hour -> hour.windSpeed() < CALM || !Double.isNaN(hour.windSpeed() + hour.windFrom()))
                .toList();
        Map<Long, List<Double>> bySector = hours.stream()
                .filter(hour -> hour.windSpeed() >= CALM)
                .collect(Collectors.groupingBy(
                        hour -> Math.round(hour.windFrom() * SECTORS / 360) % SECTORS,
                        TreeMap::new,
                        Collectors.mapping(Weather.Hour::windSpeed, Collectors.toList())));
        if (hours.size() < 0.9 * weather.hours().size() || bySector.size() < 2) {
            throw values.problem("weather", Message.of("wind.noWindInFile"), Message.of("wind.giveWind"));
        }
        List<Sector> sectors = new ArrayList<>();
        bySector.forEach((sector, speeds) -> {
            double mean = speeds.stream().mapToDouble(speed -> speed).average().orElseThrow();
            double spread = Math.sqrt(speeds.stream()
                    .mapToDouble(speed -> (speed - mean) * (speed - mean))
                    .average()
                    .orElseThrow());
            double shape = Math.max(1, Math.min(4, Math.pow(spread / mean, -1.086)));
            sectors.add(Sector.withMean(360.0 * sector / SECTORS, (double) speeds.size() / hours.size(), mean, shape));
        });
        return new Rose(sectors, Kind.YEAR, Message.of("wind.roseOfFile", weather.name()));
    }

    /** Such as "240 60 5.5; 60 35 4": a bearing, its per cent of the hours, its mean speed, and perhaps its shape. */
    private static Rose typed(Values values) {
        Map<Double, Sector> sectors = new TreeMap<>();
        for (String item : values.text("rose").strip().split("\\s*[;\\n]\\s*", 0)) {
            double[] numbers = Arrays.stream(item.replace(',', '.').split("[\\s:°%]+", 0))
                    .mapToDouble(text -> text.matches("\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN)
                    .toArray();
            double shape = numbers.length == 4 ? numbers[3] : RAYLEIGH;
            if (numbers.length < 3
                    || numbers.length > 4
                    || !(numbers[0] <= 360 && numbers[1] <= 100 && numbers[2] >= CALM && numbers[2] <= 30)
                    || !(shape >= 1 && shape <= 5)
                    || sectors.containsKey(numbers[0] % 360)
                    || sectors.size() == MOST_TYPED) {
                throw values.problem(
                        "rose",
                        Message.of("analysis.cannotRead", "'" + item.substring(0, Math.min(item.length(), 60)) + "'"),
                        Message.of("wind.roseHint"));
            }
            sectors.put(numbers[0] % 360, Sector.withMean(numbers[0] % 360, numbers[1] / 100, numbers[2], shape));
        }
        double all = sectors.values().stream().mapToDouble(Sector::share).sum();
        if (all < 0.7 || all > 1.02) {
            throw values.problem(
                    "rose",
                    Message.of("wind.sharesAddUp", Quantities.quantity(100 * all, 1, "%")),
                    Message.of("wind.roseHint"));
        }
        return new Rose(
                sectors.values().stream().filter(sector -> sector.share > 0).toList(),
                Kind.YEAR,
                Message.of("wind.roseTyped"));
    }

    public double[] bearings() {
        return sectors.stream().mapToDouble(Sector::bearing).toArray();
    }

    /** The share of the hours in which a place has more than a speed, given its speed over the station's for each sector. */
    double over(double speed, float[] ratios) {
        double share = 0;
        for (int i = 0; i < ratios.length; i++) {
            share += sectors.get(i).over(speed / ratios[i]);
        }
        return share;
    }

    /** Says where it comes from, and what that means for the result. */
    public void describe(Study study, Geometry area, Findings findings) {
        Weather weather = study.inputs().weather();
        if (kind == Kind.ASSUMED) {
            findings.summary = Message.sentences(Message.of("wind.noRose"), findings.summary);
            findings.warnings.add(source);
        } else if (kind == Kind.YEAR) {
            findings.method.add(source);
            findings.drawings.add(RoseDiagram.of(this));
        }
        if (kind == Kind.YEAR && weather != null && !study.values().has("rose")) {
            Observer place = study.observer(area);
            weather.warningFor(place.longitude(), place.latitude()).ifPresent(findings.warnings::add);
        }
    }
}
