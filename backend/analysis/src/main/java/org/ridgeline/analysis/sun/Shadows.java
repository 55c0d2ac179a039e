package org.ridgeline.analysis.sun;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Contours;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** The outlines of the shadows on the ground at one moment. */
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

    private Shadows() {}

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
        Geometry area = study.area();
        Grid grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        ZonedDateTime moment = moment(study);
        Observer observer = study.observer(area);
        Observer.Position sun = observer.sun((double) moment.toEpochSecond());
        if (sun.altitude() <= 0) {
            throw study.values()
                    .problem(
                            "time",
                            Message.of("analysis.sunBelowHorizon", Quantities.quantity(-sun.altitude(), 1, "°")),
                            Message.of("analysis.chooseTimeDaylight"));
        }
        boolean difference = study.showsDifference();
        StudyScenes scenes = study.scenes(area, sun.altitude());
        double[] d = observer.direction(sun);
        return new Analysis.Task(4.0 * grid.size(), findings -> {
            findings.title = Message.of("analysis.shadow", Quantities.date(moment.toLocalDate()), moment.toLocalTime());
            Scene after = scenes.after();
            Scene before = difference ? scenes.before() : after;
            var inside = Sampler.inside(area);
            Shade shade = (x, y, ray) -> {
                int now = inside.apply(x, y) ? shade(after, x, y, d, ray) : -1;
                int was = difference && now >= 0 ? shade(before, x, y, d, ray) : 0;
                return now < 0 || was < 0 ? Double.NaN : now - was;
            };
            float[] cells = study.work()
                    .values(
                            Message.of("analysis.castingShadows"),
                            grid.size(),
                            (cell, ray) -> shade.at(grid.xOf(cell), grid.yOf(cell), ray));
            Scale scale = difference
                    ? Scale.classes(
                            Message.of("analysis.shadow2"),
                            -1,
                            new Scale.Category(Scale.ORANGE, Message.of("analysis.shadowGone")),
                            new Scale.Category("#f2f1ee", Message.of("analysis.noChange2")),
                            new Scale.Category(Scale.NIGHT, Message.of("analysis.newShadow")))
                    : Scale.classes(
                            Message.of("analysis.shadow2"),
                            0,
                            new Scale.Category("#f8efc8", Message.of("analysis.sun")),
                            new Scale.Category(Scale.NIGHT, Message.of("analysis.shadow2")));
            findings.scale = scale;
            findings.raster = new Result.Raster(grid, cells);
            Ray ray = new Ray();
            for (int kind : difference ? new int[] {1, -1} : new int[] {1}) {
                Scale.Band band = scale.bandOf(kind);
                List<Polygon> outlines =
                        Contours.of(grid, cell -> cells[cell] == kind, (x, y) -> shade.at(x, y, ray) == kind);
                outlines.forEach(
                        outline -> findings.features.add(Feature.onGround(outline, band.colour(), band.label())));
                Message size = Quantities.quantity(
                        outlines.stream().mapToDouble(Polygon::getArea).sum(), 0, "m²");
                findings.fact(band.label(), size);
                if (kind == 1) {
                    findings.summary = Message.of(
                            "analysis.openGroundLie",
                            size,
                            difference ? Message.of("analysis.newShadow2") : Message.of("analysis.shadow3"),
                            study.state());
                }
            }
            findings.fact(
                    Message.of("analysis.clock"),
                    Message.of("analysis.text2", moment.toLocalTime(), moment.getZone(), moment.getOffset()));
            findings.fact(
                    Message.of("analysis.utc"),
                    Message.verbatim(moment.toInstant().toString()));
            findings.fact(Message.of("analysis.sunsAzimuth"), sun.azimuth(), 2, "°");
            findings.fact(Message.of("analysis.sunsAltitude"), sun.altitude(), 2, "°");
            findings.method.add(SunHours.method(observer, 0));
            findings.method.add(Message.of("analysis.shadowsFoundGrid", Quantities.plain(grid.cell())));
            scenes.describe(findings);
            Samples some = Sampler.cells(
                    after,
                    Sampler.grid(
                            area.getEnvelopeInternal(),
                            area.getEnvelopeInternal().maxExtent() / 20),
                    area,
                    true,
                    false,
                    0);
            scenes.warnOfEdge(some, new Sky(d, new double[] {1}, false, 0), findings);
        });
    }

    private interface Shade {
        double at(double x, double y, Ray ray);
    }

    /** 1 in shadow, 0 in the sun, -1 under a building. */
    private static int shade(Scene scene, double x, double y, double[] d, Ray ray) {
        double z = scene.ground().heightAt(x, y) + 0.002;
        return scene.roofAt(x, y, ray) > z
                ? -1
                : scene.obstacleToward(x, y, z, d[0], d[1], d[2], ray) == Scene.NOTHING ? 0 : 1;
    }
}
