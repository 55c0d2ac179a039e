package org.ridgeline.analysis.solar;

import java.util.List;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/**
 * The year's light that a study was told of: by a weather file, by its sum, or not at all.
 *
 * @param source completes "the light of …"
 * @param known whether the sums can be trusted, and not only how they compare
 * @param correction the seconds by which a weather file's clock was wrong
 */
record Climate(Irradiation year, Message source, boolean known, long correction, List<Message> warnings) {
    static final Parameter IRRADIATION = Parameter.number(
                    "irradiation",
                    Message.of("solar.irradiation"),
                    null,
                    400,
                    3000,
                    "kWh/m²",
                    Message.of("solar.irradiationHint"))
            .shownAtOnce();

    static final Parameter EFFICIENCY = Parameter.number(
            "efficiency",
            Message.of("analysis.moduleEfficiency"),
            20,
            1,
            50,
            "%",
            Message.of("analysis.standardTestConditions"));

    /** No place gets more of the light that arrives above the air. */
    private static final double CLEAREST = 0.82;

    /** Refuses a sum that the sun cannot give at the place. */
    static void check(Study study, Observer observer) {
        double most = CLEAREST * CloudyYear.aboveTheAir(observer);
        if (study.values().has("irradiation") && study.values().number("irradiation") > most) {
            throw study.values()
                    .problem(
                            "irradiation",
                            Message.of("solar.tooBright", Quantities.quantity(Quantities.round(most, -1), 0, "kWh/m²")),
                            Message.of("solar.giveGlobal"));
        }
    }

    /** A typed sum stands over a file. Without both, the sky is {@code cloudless} or else usually cloudy. */
    static Climate of(Study study, Observer observer, boolean cloudless) {
        Weather file = study.inputs().weather();
        if (study.values().has("irradiation")) {
            double sum = study.values().number("irradiation");
            return new Climate(
                    Irradiation.of(CloudyYear.of(observer, sum), observer),
                    Message.of("solar.typedYear", Quantities.quantity(sum, 0, "kWh/m²")),
                    true,
                    0,
                    List.of());
        }
        if (file != null) {
            long correction = WeatherClock.correction(file);
            return new Climate(
                    Irradiation.of(WeatherClock.shifted(file, correction), observer),
                    Message.verbatim(file.name()),
                    true,
                    correction,
                    file.warningFor(observer.longitude(), observer.latitude()).stream()
                            .toList());
        }
        return cloudless
                ? new Climate(
                        Irradiation.of(Irradiation.clearSky(observer), observer),
                        Message.of("analysis.clearSky"),
                        false,
                        0,
                        List.of(Message.of("analysis.clearSkyEstimate")))
                : new Climate(
                        Irradiation.of(
                                CloudyYear.of(observer, CloudyYear.USUAL_CLEARNESS * CloudyYear.aboveTheAir(observer)),
                                observer),
                        Message.of("solar.usualYear"),
                        false,
                        0,
                        List.of(Message.of("solar.noWeather")));
    }

    void describe(Values values, Findings findings) {
        findings.warnings.addAll(warnings);
        findings.method.add(Message.of("analysis.lightHourHour", source, Quantities.plain(values.number("cell"))));
        findings.method.add(Message.of(
                "analysis.electricityAssumesModules",
                Quantities.plain(values.number("efficiency")),
                Quantities.quantity(100 * (1 - PvModule.SYSTEM), 1, "%"),
                Quantities.quantity(year.warmth(), 3, "")));
        findings.method.add(
                Message.of("analysis.inverterAndGlass", Quantities.quantity(100 * year.inverter(), 1, "%")));
        if (correction != 0) {
            findings.method.add(Message.of("analysis.weatherClockCorrected", correction / 60));
        }
    }
}
