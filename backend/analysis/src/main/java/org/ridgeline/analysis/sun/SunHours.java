package org.ridgeline.analysis.sun;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.SurfaceMap;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** Hours of possible sun over an area, for a day or as the daily mean of a period. */
public final class SunHours {
    static final Parameter DATE = Parameter.required(
            "date", Message.of("analysis.day"), Parameter.Type.DATE, Message.of("analysis.dayYyyyMm"));
    static final Parameter MIN_ALTITUDE = Parameter.number(
            "minAltitude", Message.of("analysis.lowestSun"), 0, 0, 89, "°", Message.of("analysis.sunCountsAbove"));

    public static final Analysis ANALYSIS = new Analysis(
            "sun-hours",
            Message.of("analysis.hoursOfSun"),
            Message.of("analysis.howLongSun"),
            List.of(
                    Parameter.AREA,
                    DATE,
                    Parameter.of(
                            "until",
                            Message.of("analysis.until"),
                            Parameter.Type.DATE,
                            Message.of("analysis.lastDayPeriod")),
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    Parameter.number(
                            "step",
                            Message.of("analysis.timeStep"),
                            10,
                            0.5,
                            60,
                            "min",
                            Message.of("analysis.howOftenSuns")),
                    MIN_ALTITUDE),
            SunHours::plan);

    /** A longer period is divided into this many parts, for each of which its middle day stands. */
    private static final int MOST_DAYS = 24;

    private SunHours() {}

    /** What every sun result says of its sun. */
    public static Message method(Observer observer, double altitude) {
        return Message.of(
                "analysis.sunsPositionNrels",
                Quantities.quantity(observer.latitude(), 4, "°"),
                Quantities.quantity(observer.longitude(), 4, "°"),
                Quantities.quantity(observer.north(), 2, "°"),
                Quantities.plain(altitude));
    }

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        LocalDate first = values.date("date");
        LocalDate last = values.has("until") ? values.date("until") : first;
        long days = ChronoUnit.DAYS.between(first, last) + 1;
        if (days < 1 || days > 366) {
            throw values.problem("until", Message.of("analysis.periodMustLast"), Message.of("analysis.giveDayWithin"));
        }
        double altitude = values.number("minAltitude");
        Observer observer = study.observer(study.area());
        int taken = (int) Math.min(days, MOST_DAYS);
        Sky sky = Sky.sum(IntStream.range(0, taken)
                        .mapToObj(i -> observer.day(
                                first.plusDays((2L * i + 1) * days / (2L * taken)), altitude, values.number("step")))
                        .toList())
                .times(1.0 / taken);
        Geometry area = Shadows.area(study, sky);
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = study.scenes(area, sky);
        return new Analysis.Task(map.count() * sky.size(), findings -> {
            findings.title = days == 1
                    ? Message.of("analysis.hoursSun2", Quantities.date(last))
                    : Message.of("analysis.hoursOfSunTo", Quantities.day(first), Quantities.date(last));
            map.run(
                    scenes,
                    0,
                    (scene, samples) ->
                            Exposure.of(scene, samples, sky, study.work(), Message.of("analysis.followingSun")),
                    findings);
            map.summarise(
                    days == 1 ? Message.of("analysis.hoursOfSun") : Message.of("analysis.hoursSunDay"),
                    "h",
                    sky.total(),
                    1,
                    findings);
            findings.fact(Message.of("analysis.nothingWay"), sky.total(), 1, "h");
            findings.method.add(method(observer, altitude));
            findings.method.add(Message.of(
                    "analysis.stepsLastMost",
                    Quantities.plain(values.number("step")),
                    days == 1 ? "" : Message.of("analysis.evenlySpreadDays", taken, days)));
            if (sky.size() == 0) {
                findings.warnings.add(Message.of("analysis.sunDoesNot", Quantities.plain(altitude)));
            }
            scenes.warnOfEdge(map.samples(), sky, findings);
        });
    }
}
