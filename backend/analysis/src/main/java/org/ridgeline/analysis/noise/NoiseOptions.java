package org.ridgeline.analysis.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.emission.Period;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.Soundscape;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.text.Message;

/** The parameters of the noise analyses. */
final class NoiseOptions {
    /** Those that change what is shown or how loud the sources are, but no path. */
    static final List<String> AFTER_TRACING =
            List.of("indicator", "limitLden", "limitLnight", "residents", "favourable");

    /** The WHO's guideline values of 2018 for road traffic, in dB. */
    static final double WHO_LDEN = 53;

    static final double WHO_LNIGHT = 45;

    private NoiseOptions() {}

    /** After some that come first. */
    static List<Parameter> all(double cell, Parameter... first) {
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                Parameter.features("roads", Message.of("noise.roads"), Message.of("noise.roadsHint"))
                                        .shownAtOnce(),
                                Parameter.choice(
                                                "indicator",
                                                Message.of("noise.indicator"),
                                                Message.of("noise.indicatorHint"),
                                                "lden",
                                                "lday",
                                                "levening",
                                                "lnight")
                                        .shownAtOnce(),
                                Parameter.choice(
                                        "otherRoads",
                                        Message.of("noise.otherRoads"),
                                        Message.of("noise.otherRoadsHint"),
                                        "estimate",
                                        "ignore"),
                                Parameter.features(
                                        "sources", Message.of("noise.sources"), Message.of("noise.sourcesHint")),
                                Parameter.features(
                                        "barriers", Message.of("noise.barriers"), Message.of("noise.barriersHint")),
                                Parameter.features(
                                        "ground", Message.of("noise.ground"), Message.of("noise.groundHint")),
                                Parameter.cell(cell),
                                limit("limitLden", Message.of("noise.limit", "Lden")),
                                limit("limitLnight", Message.of("noise.limit", "Lnight")),
                                Parameter.number(
                                        "residents",
                                        Message.of("noise.perHome"),
                                        2.1,
                                        0.1,
                                        20,
                                        "",
                                        Message.of("noise.perHomeHint")),
                                share("defaultG", Message.of("noise.defaultG"), 0, Message.of("noise.defaultGHint")),
                                share(
                                        "wallAbsorption",
                                        Message.of("noise.wallAbsorption"),
                                        0.1,
                                        Message.of("noise.wallAbsorptionHint")),
                                Parameter.number(
                                        "reflections",
                                        Message.of("noise.reflections"),
                                        1,
                                        0,
                                        3,
                                        "",
                                        Message.of("noise.reflectionsHint")),
                                Parameter.number(
                                        "reach",
                                        Message.of("noise.reach"),
                                        800,
                                        10,
                                        3000,
                                        "m",
                                        Message.of("noise.reachHint")),
                                Parameter.choice(
                                        "lateral",
                                        Message.of("noise.lateral"),
                                        Message.of("noise.lateralHint"),
                                        "on",
                                        "off"),
                                share(
                                        "favourable",
                                        Message.of("noise.favourable"),
                                        null,
                                        Message.of("noise.favourableHint")),
                                Parameter.number(
                                        "temperature",
                                        Message.of("noise.temperature"),
                                        10,
                                        -20,
                                        50,
                                        "°C",
                                        Message.of("noise.temperatureHint")),
                                Parameter.number(
                                        "humidity",
                                        Message.of("noise.humidity"),
                                        70,
                                        10,
                                        100,
                                        "%",
                                        Message.of("noise.humidityHint")),
                                Parameter.toggle("exact", Message.of("noise.exact"), Message.of("noise.exactHint"))))
                .toList();
    }

    private static Parameter limit(String name, Message label) {
        return Parameter.number(name, label, null, 30, 90, "dB", Message.of("noise.limitHint"));
    }

    private static Parameter share(String name, Message label, @Nullable Number fallback, Message hint) {
        return Parameter.number(name, label, fallback, 0, 1, "", hint);
    }

    static Soundscape.Settings settings(Values values) {
        return new Soundscape.Settings(
                values.number("reach"),
                (int) Math.round(values.number("reflections")),
                values.text("lateral").equals("on"),
                Bands.air(values.number("temperature"), values.number("humidity")),
                values.text("exact").equals("on"));
    }

    /** Each period's share of favourable air. */
    static double[] favourable(Values values) {
        return Arrays.stream(Period.values())
                .mapToDouble(period -> values.has("favourable") ? values.number("favourable") : period.favourable)
                .toArray();
    }
}
