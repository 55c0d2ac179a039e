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

/** Hours of possible sun over an area, for a day or as the daily mean of a period. */
public final class SunHours {
    static final Parameter DATE = Parameter.required("date", "Day", Parameter.Type.DATE, "The day, as YYYY-MM-DD.");
    static final Parameter MIN_ALTITUDE =
            Parameter.number("minAltitude", "Lowest sun", 0, 0, 89, "°", "The sun counts above this altitude.");

    public static final Analysis ANALYSIS = new Analysis(
            "sun-hours",
            "Hours of sun",
            "How long the sun can reach the ground, roofs and facades.",
            List.of(
                    Parameter.AREA,
                    DATE,
                    Parameter.of(
                            "until",
                            "Until",
                            Parameter.Type.DATE,
                            "The last day of a period, whose daily mean is mapped."),
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    Parameter.number("step", "Time step", 10, 0.5, 60, "min", "How often the sun's position is taken."),
                    MIN_ALTITUDE),
            SunHours::plan);

    /** A longer period is divided into this many parts, for each of which its middle day stands. */
    private static final int MOST_DAYS = 24;

    private SunHours() {}

    /** What every sun result says of its sun. */
    public static String method(Observer observer, double altitude) {
        return "The sun's position is NREL's SPA at " + Quantities.quantity(observer.latitude(), 4, "°") + " N, "
                + Quantities.quantity(observer.longitude(), 4, "°")
                + " E, turned by " + Quantities.quantity(observer.north(), 2, "°")
                + " to the grid. It counts when its centre is above " + Quantities.plain(altitude)
                + "°, without refraction, under a cloudless sky.";
    }

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        LocalDate first = values.date("date");
        LocalDate last = values.has("until") ? values.date("until") : first;
        long days = ChronoUnit.DAYS.between(first, last) + 1;
        if (days < 1 || days > 366) {
            throw values.problem(
                    "until", "the period must last from 1 to 366 days", "Give a day within a year after the first.");
        }
        Geometry area = study.area();
        SurfaceMap map = new SurfaceMap(study, area);
        double altitude = values.number("minAltitude");
        StudyScenes scenes = study.scenes(area, altitude);
        Observer observer = study.observer(area);
        int taken = (int) Math.min(days, MOST_DAYS);
        Sky sky = Sky.sum(IntStream.range(0, taken)
                        .mapToObj(i -> observer.day(
                                first.plusDays((2L * i + 1) * days / (2L * taken)), altitude, values.number("step")))
                        .toList())
                .times(1.0 / taken);
        return new Analysis.Task(map.count() * sky.size(), findings -> {
            findings.title = "Hours of sun, " + (days == 1 ? "" : Quantities.day(first) + " to ") + Quantities.day(last)
                    + " " + last.getYear();
            map.run(
                    scenes,
                    0,
                    (scene, samples) -> Exposure.of(scene, samples, sky, study.work(), "Following the sun"),
                    findings);
            map.summarise(days == 1 ? "Hours of sun" : "Hours of sun a day", "h", sky.total(), 1, findings);
            findings.fact("With nothing in the way", sky.total(), 1, "h");
            findings.method.add(method(observer, altitude));
            findings.method.add("Steps last at most " + Quantities.plain(values.number("step")) + " minutes."
                    + (days == 1 ? "" : " " + taken + " evenly spread days stand for " + days + "."));
            if (sky.size() == 0) {
                findings.warnings.add(
                        "The sun does not rise above " + Quantities.plain(altitude) + "° here at this time of year.");
            }
            scenes.warnOfEdge(map.samples(), sky, findings);
        });
    }
}
