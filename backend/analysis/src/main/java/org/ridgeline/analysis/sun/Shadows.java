package org.ridgeline.analysis.sun;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The shadows on the ground, on roofs and on facades at one moment. */
public final class Shadows {
    public static final Analysis ANALYSIS = new Analysis(
            "shadow",
            Message.of("analysis.shadowMoment"),
            Message.of("analysis.outlinesAllShadows"),
            List.of(
                    Parameter.AREA,
                    SunHours.DATE,
                    Parameter.required(
                            "time",
                            Message.of("analysis.time"),
                            Parameter.Type.TIME,
                            Message.of("analysis.citysClockOffset")),
                    Parameter.COMPARE,
                    Parameter.cell(0.5)),
            Shadows::plan);

    /** A sun lower than 5° casts a shadow of more than so many heights. It passes a place within minutes. */
    private static final double LONGEST = 11.4;

    private Shadows() {}

    /** The study's area. Unless one is given, that of a difference ends with the variant's shadows. */
    static Geometry area(Study study, Sky sky) {
        return study.showsDifference() && !study.values().has("area")
                ? study.shadowed(sky, sky.size() == 1 ? Double.MAX_VALUE : LONGEST)
                        .getEnvelope()
                : study.area();
    }

    /** A time on the city's clock. One that the clocks skip or repeat is refused, unless it has an offset. */
    static ZonedDateTime moment(Study study) {
        Values values = study.values();
        String typed = values.text("date") + "T" + values.text("time");
        ZoneId zone = study.zone().get();
        if (!values.text("time").matches("[\\d:.]+")) {
            return OffsetDateTime.parse(typed).atZoneSameInstant(zone);
        }
        LocalDateTime time = LocalDateTime.parse(typed);
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw values.problem(
                    "time",
                    offsets.isEmpty()
                            ? Message.of("analysis.clocksSkipDay", zone, time.toLocalTime())
                            : Message.of("analysis.clocksRepeatDay", zone, time.toLocalTime()),
                    offsets.isEmpty()
                            ? Message.of("analysis.chooseAnotherTime")
                            : Message.of("analysis.addOffset", time.toLocalTime(), offsets.get(0)));
        }
        return time.atZone(zone);
    }

    private static Analysis.Task plan(Study study) {
        ZonedDateTime moment = moment(study);
        Observer observer = study.observer(study.area());
        Observer.Position sun = observer.sun((double) moment.toEpochSecond());
        if (sun.altitude() <= 0) {
            throw study.values()
                    .problem(
                            "time",
                            Message.of("analysis.sunBelowHorizon", Quantities.quantity(-sun.altitude(), 1, "°")),
                            Message.of("analysis.chooseTimeDaylight"));
        }
        boolean difference = study.showsDifference();
        double[] d = observer.direction(sun);
        Sky sky = new Sky(d, new double[] {1}, false, 0);
        Geometry area = area(study, sky);
        Grid grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        StudyScenes scenes = study.scenes(area, sky);
        return new Analysis.Task(4.0 * grid.size(), findings -> {
            findings.title = Message.of("analysis.shadow", Quantities.date(moment.toLocalDate()), moment.toLocalTime());
            findings.times.put(
                    "", moment.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES).toString());
            ShadowMap map = new ShadowMap(study, scenes, area, grid, d, difference);
            Scale scale = map.scale();
            findings.scale = scale;
            findings.raster = map.raster();
            findings.patches = map.patches();
            for (int value : difference ? new int[] {1, -1} : new int[] {1}) {
                Scale.Band band = scale.bandOf(value);
                List<Polygon> outlines = map.outlines(value);
                outlines.forEach(
                        outline -> findings.features.add(Feature.onGround(outline, band.colour(), band.label())));
                findings.fact(
                        band.label(),
                        outlines.stream().mapToDouble(Polygon::getArea).sum(),
                        0,
                        "m²");
                findings.fact(Message.of("analysis.onRoofs", band.label()), map.onRoofs(value), 0, "m²");
                findings.fact(Message.of("analysis.onFacades", band.label()), map.onFacades(value), 0, "m²");
                if (value == 1) {
                    Message words = map.words(map.affected(findings.names));
                    findings.summary = difference
                            ? Message.of("analysis.newShadowFalls", words)
                            : Message.of("analysis.shadowFalls", study.state(), words);
                }
            }
            findings.fact(
                    Message.of("analysis.clock"),
                    Message.of("analysis.text2", moment.toLocalTime(), moment.getZone(), moment.getOffset()));
            findings.fact(
                    Message.of("analysis.utc"),
                    Quantities.moment(LocalDateTime.ofInstant(moment.toInstant(), ZoneOffset.UTC)));
            findings.fact(Message.of("analysis.sunsAzimuth"), sun.azimuth(), 2, "°");
            findings.fact(Message.of("analysis.sunsAltitude"), sun.altitude(), 2, "°");
            findings.method.add(SunHours.method(observer, 0));
            findings.method.add(Message.of("analysis.shadowsFoundGrid", Quantities.plain(grid.cell())));
            findings.method.add(Message.of("analysis.shadowOnBuildings"));
            scenes.describe(findings);
            Samples some = Sampler.cells(
                    scenes.after(),
                    Sampler.grid(
                            area.getEnvelopeInternal(),
                            area.getEnvelopeInternal().maxExtent() / 20),
                    area,
                    true,
                    false,
                    0);
            scenes.warnOfEdge(some, sky, findings);
        });
    }
}
