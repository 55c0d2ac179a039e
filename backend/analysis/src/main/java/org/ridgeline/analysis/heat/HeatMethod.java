package org.ridgeline.analysis.heat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** Says which weather a study took, how it was worked out, and how well that agrees with measurements. */
final class HeatMethod {
    /** In K: the root mean square errors at Gothenburg's square, campus and courtyard. A test holds them. */
    private static final double[] MEASURED = {4.6, 4.7, 4.4};

    private final Study study;
    private final HotDays days;
    private final List<Moment> counted;

    HeatMethod(Study study, HotDays days, List<List<Moment>> moments) {
        this.study = study;
        this.days = days;
        counted = moments.stream().flatMap(List::stream).filter(Moment::counted).toList();
    }

    /** All that count. */
    double hours() {
        return (double) counted.size() / Moment.PER_HOUR;
    }

    Prevailing winds() {
        return Prevailing.of(counted);
    }

    /** The first sentence of a summary. */
    Message weather() {
        return Message.of(
                "heat.weather",
                days.count() > 1 ? "period" : "day",
                Quantities.day(days.first),
                Quantities.day(days.last),
                days.fromHour,
                days.toHour,
                Math.round(counted.stream().mapToDouble(Moment::air).max().orElseThrow()));
    }

    void describe(Geometry area, StudyScenes scenes, Findings findings) {
        Weather file = study.inputs().weather();
        Observer observer = study.observer(area);
        if (file == null) {
            findings.warnings.add(Message.of("heat.noWeather"));
        } else {
            file.warningFor(observer.longitude(), observer.latitude()).ifPresent(findings.warnings::add);
            findings.fact(
                    Message.of("analysis.weather"),
                    study.values().has("date")
                            ? Message.verbatim(file.name())
                            : Message.of("heat.hottestOf", file.name()));
        }
        findings.fact(Message.of("heat.meanAir"), mean(Moment::air), 1, "°C");
        findings.fact(
                Message.of("heat.meanHumidity"),
                mean(moment -> 100 * moment.vapour() / Utci.saturation(moment.air())),
                0,
                "%");
        findings.fact(
                Message.of("heat.meanLight"),
                mean(moment -> moment.beam() * moment.sun()[2] + moment.diffuse()),
                0,
                "W/m²");
        findings.fact(Message.of("heat.meanWind"), mean(Moment::wind), 1, "m/s");
        findings.times.put(
                "",
                days.first
                        .atStartOfDay()
                        .plusMinutes(30L * (days.fromHour + days.toHour))
                        .toString());
        trees(scenes, findings);
        findings.method.add(Message.of(
                "heat.methodScreening",
                Arrays.stream(MEASURED)
                        .mapToObj(error -> Quantities.quantity(error, 1, "K"))
                        .toArray()));
        findings.method.add(Message.of("heat.methodIndex"));
        findings.method.add(Message.of("heat.methodRadiation", Views.DIRECTIONS));
        findings.method.add(Message.of("heat.methodTrees"));
        findings.method.add(
                study.values().text("shelter").equals("on")
                        ? Message.of(
                                "heat.methodWind",
                                Message.join(
                                        ", ",
                                        winds().bearings().stream()
                                                .map(bearing -> Quantities.quantity(bearing, 0, "°"))
                                                .toList()))
                        : Message.of("heat.methodOpenWind"));
        findings.method.add(Message.of("heat.methodShade"));
        if (days.count() > 1) {
            findings.method.add(Message.of("heat.methodPeriod"));
        }
        if (!scenes.after().hasFoliage() && !scenes.before().hasFoliage()) {
            findings.warnings.add(Message.of("heat.noTrees"));
        }
        scenes.describeSite(findings);
    }

    private void trees(StudyScenes scenes, Findings findings) {
        List<TreeChange> changes = study.variant().trees();
        for (TreeChange tree : changes) {
            double[] place = tree.place();
            findings.features.add(Feature.point(
                    new double[] {place[0], place[1], scenes.after().ground().heightAt(place[0], place[1])},
                    tree.felled() ? Scale.NIGHT : "#009e73",
                    tree.felled() ? Message.of("heat.felledTree") : Message.of("heat.newTree")));
        }
        if (!changes.isEmpty()) {
            long felled = changes.stream().filter(TreeChange::felled).count();
            findings.fact(
                    Message.of("analysis.trees"), Message.of("heat.plantedAndFelled", changes.size() - felled, felled));
        }
    }

    private double mean(ToDoubleFunction<Moment> value) {
        return counted.stream().mapToDouble(value).average().orElseThrow();
    }
}
