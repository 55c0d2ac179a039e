package org.ridgeline.analysis.sun;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** One point's times of sun on a day, and its skyline with the sun's paths through the year. */
public final class SunPath {
    public static final Analysis ANALYSIS = new Analysis(
            "sun-path",
            Message.of("analysis.sunPoint"),
            Message.of("analysis.pointsTimesSun"),
            List.of(
                    Parameter.required(
                            "point",
                            Message.of("analysis.point"),
                            Parameter.Type.POINT,
                            Message.of("analysis.groundRoofFacade")),
                    SunHours.DATE,
                    Parameter.COMPARE,
                    Parameter.number(
                            "height",
                            Message.of("analysis.height"),
                            0,
                            0,
                            1000,
                            "m",
                            Message.of("analysis.aboveGroundRoofWherePoint")),
                    SunHours.MIN_ALTITUDE),
            SunPath::plan);

    /** In seconds: gaps and shadows that are shorter may be missed. */
    private static final double STEP = 30;

    private record Spell(double from, double to, int obstacle) {}

    private SunPath() {}

    private static Analysis.Task plan(Study study) {
        double[] point = study.point("point");
        Geometry area = Plans.hull(List.of(point));
        StudyScenes scenes = study.scenes(area, 0);
        boolean difference = study.showsDifference();
        return new Analysis.Task(2e5, findings -> {
            Observer observer = study.observer(area);
            LocalDate date = study.values().date("date");
            ZoneId zone = study.zone().get();
            double altitude = study.values().number("minAltitude");
            double[] place =
                    Study.standing(scenes.after(), point, study.values().number("height"));
            List<List<Object>> rows = findings.table(
                    "times",
                    Message.of("analysis.sunShadow", zone),
                    Message.of("analysis.state"),
                    Message.of("analysis.from"),
                    Message.of("analysis.to2"),
                    Message.of("analysis.minutes"),
                    Message.of("analysis.sunShaded"));
            double today = study.showsVariant()
                    ? list(
                            findings.names,
                            scenes.before(),
                            Message.of("common.today"),
                            place,
                            observer,
                            date,
                            altitude,
                            zone,
                            rows)
                    : 0;
            double hours = list(
                    findings.names,
                    scenes.after(),
                    study.showsVariant() ? Message.of("common.variant") : Message.of("common.today"),
                    place,
                    observer,
                    date,
                    altitude,
                    zone,
                    rows);
            findings.title = Message.of("analysis.sunAtA", Quantities.date(date));
            findings.summary = study.showsVariant()
                    ? Message.of(
                            "analysis.sunCanReach",
                            Quantities.quantity(hours, 2, "h"),
                            Quantities.quantity(today, 2, "h"))
                    : Message.of("analysis.sunCanReachPoint", Quantities.quantity(hours, 2, "h"));
            findings.fact(Message.of("analysis.hoursOfSun"), hours, 2, "h");
            if (difference) {
                findings.fact(Message.of("analysis.change2"), hours - today, 2, "h");
            }
            findings.fact(
                    Message.of("analysis.nothingWay"),
                    observer.day(date, altitude, 60).total(),
                    2,
                    "h");
            findings.fact(Message.of("analysis.elevation"), place[2], 2, "m");
            findings.features.add(Feature.point(
                    place, Scale.ORANGE, Message.of("analysis.ofSun", Quantities.quantity(hours, 2, "h"))));
            findings.drawings.add(new SunDiagram(observer, place).draw(scenes.after(), date, zone));
            findings.method.add(SunHours.method(observer, altitude));
            findings.method.add(Message.of("analysis.diagramSkySeen"));
            scenes.describe(findings);
            Samples one = new Samples();
            one.add(place[0], place[1], place[2], null, Scene.NOTHING, 0);
            scenes.warnOfEdge(one, observer.day(date, altitude, 10), findings);
        });
    }

    /** Adds a row for each spell of sun or shadow, and returns the hours of sun. */
    private static double list(
            BuildingNames names,
            Scene scene,
            Message state,
            double[] place,
            Observer observer,
            LocalDate date,
            double altitude,
            ZoneId zone,
            List<List<Object>> rows) {
        Ray ray = new Ray();
        DoubleFunction<Integer> obstacleAt = time -> {
            double[] d = observer.direction(observer.sun(time));
            return scene.obstacleToward(place[0], place[1], place[2], d[0], d[1], d[2], ray);
        };
        double hours = 0;
        for (Spell spell : observer.daylight(date, altitude)
                .map(day -> spells(day, obstacleAt))
                .orElse(List.of())) {
            boolean sunny = spell.obstacle == Scene.NOTHING;
            hours += sunny ? (spell.to - spell.from) / 3600 : 0;
            rows.add(List.of(
                    state,
                    clock(spell.from, zone),
                    clock(spell.to, zone),
                    Quantities.round((spell.to - spell.from) / 60, 1),
                    sunny ? Message.of("analysis.sunShines") : names.wordFor(scene, spell.obstacle)));
        }
        return hours;
    }

    private static List<Spell> spells(Observer.Span day, DoubleFunction<Integer> obstacleAt) {
        List<Spell> spells = new ArrayList<>();
        double start = day.from();
        int current = obstacleAt.apply(start);
        for (double time = start + STEP; time < day.to(); time += STEP) {
            int last = current;
            current = obstacleAt.apply(time);
            if (current != last) {
                double end = Observer.boundary(time - STEP, time, between -> obstacleAt.apply(between) == last);
                spells.add(new Spell(start, end, last));
                start = end;
            }
        }
        spells.add(new Spell(start, day.to(), current));
        return spells;
    }

    private static String clock(double seconds, ZoneId zone) {
        return Instant.ofEpochSecond(Math.round(seconds / 60) * 60)
                .atZone(zone)
                .toLocalTime()
                .toString();
    }
}
