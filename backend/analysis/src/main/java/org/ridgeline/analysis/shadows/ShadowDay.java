package org.ridgeline.analysis.shadows;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Affected;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.sun.ShadowMap;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** One day of a shadow study: its moments, their sheet, and for each a layer and a row of figures. */
final class ShadowDay {
    /** A sheet shows shadows up to so many times the variant's height, so that the site stays legible. */
    private static final double FRAMED = 3;

    /** In metres. */
    private static final double MARGIN = 25;

    private static final double CELLS_ACROSS = 500;

    private record Moment(LocalDateTime time, Observer.Position sun) {
        boolean isDay() {
            return sun.altitude() > 0;
        }

        String id() {
            return time.toString().substring("yyyy-".length()).replace("T", "-").replace(":", "");
        }
    }

    /** The new shadow of one moment: how much in all, in square metres, and on what. */
    record Cast(LocalDateTime time, double area, Message words) {}

    private final LocalDate date;
    private final ZoneId zone;
    private final Observer observer;
    private final List<Moment> moments;
    private final List<Moment> lit;
    private final Sky sky;

    ShadowDay(LocalDate date, List<LocalTime> times, ZoneId zone, Observer observer) {
        this.date = date;
        this.zone = zone;
        this.observer = observer;
        moments = times.stream()
                .map(time -> new Moment(date.atTime(time), observer.sun((double)
                        date.atTime(time).atZone(zone).toEpochSecond())))
                .toList();
        lit = moments.stream().filter(Moment::isDay).toList();
        sky = skyOf(lit);
    }

    private Sky skyOf(List<Moment> some) {
        return new Sky(
                some.stream()
                        .flatMapToDouble(moment -> Arrays.stream(observer.direction(moment.sun)))
                        .toArray(),
                some.stream().mapToDouble(moment -> 1).toArray(),
                false,
                0);
    }

    LocalDate date() {
        return date;
    }

    /** Around what a sheet shows of a variant's shadows. */
    Envelope focus(Study study) {
        return Plans.box(study.shadowed(sky, FRAMED).getEnvelopeInternal(), MARGIN)
                .getEnvelopeInternal();
    }

    ShadowPlan plan(Study study, Envelope frame) {
        Geometry known = study.withinData(Plans.box(frame, 0));
        Geometry reached =
                OverlayNGRobust.overlay(known, study.shadowed(sky, Double.MAX_VALUE), OverlayNG.INTERSECTION);
        return new ShadowPlan(scenes(study, known), frame, known, reached, sky.directions(), study.work());
    }

    /** Sheets show trees unless they are turned off, whatever the rule makes of them. */
    private StudyScenes scenes(Study study, Geometry area) {
        return study.scenes(area, sky)
                .with(
                        study.values().text(Parameter.VEGETATION.name()).equals("ignore")
                                ? Rule.Trees.IGNORE
                                : Rule.Trees.SEASONAL);
    }

    /** Adds the sheet and the layers, and a row for each moment by day. */
    List<Cast> addTo(Findings findings, List<List<Object>> rows, Study study) {
        ShadowPlan plan = plan(study, Sheet.frame(focus(study), moments.size(), 2));
        StudyScenes scenes =
                study.scenes(study.shadowed(sky, Double.MAX_VALUE), sky).with(Rule.Trees.IGNORE);
        List<Sheet.Panel> today = new ArrayList<>();
        List<Sheet.Panel> planned = new ArrayList<>();
        List<Cast> casts = new ArrayList<>();
        for (Moment moment : moments) {
            Message before =
                    Message.join(" · ", List.of(moment.time.toLocalTime().toString(), Message.of("report.today")));
            Message after = Message.join(
                    " · ", List.of(moment.time.toLocalTime().toString(), Message.of("report.withVariant")));
            if (moment.isDay()) {
                Cast cast = cast(moment, study, scenes, findings, rows);
                casts.add(cast);
                today.add(Sheet.Panel.of(
                        before,
                        Message.of(
                                "analysis.sunStands",
                                Quantities.quantity(moment.sun.altitude(), 0, "°"),
                                Quantities.compass(moment.sun.azimuth())),
                        new Sheet.MapView(
                                plan.area(), Sheet.MapView.TODAY, null, plan.before(lit.indexOf(moment)), List.of())));
                planned.add(Sheet.Panel.of(
                        after,
                        cast.area < 1
                                ? Message.of("analysis.noNewShadow")
                                : Message.of("analysis.newShadowFalls", cast.words),
                        new Sheet.MapView(plan.area(), 0, moment.id(), plan.after(lit.indexOf(moment)), List.of())));
            } else {
                today.add(Sheet.Panel.saying(before, night()));
                planned.add(Sheet.Panel.saying(after, night()));
            }
        }
        findings.sheets.add(new Sheet(
                Message.of("analysis.shadowsOnDay", Quantities.day(date)),
                Message.of(
                        "analysis.shadowSheetNote",
                        "UTC"
                                + date.atTime(LocalTime.NOON)
                                        .atZone(zone)
                                        .getOffset()
                                        .getId()
                                        .replace("Z", "")),
                moments.size(),
                Stream.concat(today.stream(), planned.stream()).toList(),
                ShadowPlan.legend(plan.hasTrees())));
        return casts;
    }

    private Cast cast(Moment moment, Study study, StudyScenes scenes, Findings findings, List<List<Object>> rows) {
        Geometry area = study.shadowed(skyOf(List.of(moment)), Double.MAX_VALUE);
        Envelope box = area.getEnvelopeInternal();
        Grid grid = Sampler.grid(box, Math.max(study.values().number("cell"), box.maxExtent() / CELLS_ACROSS));
        ShadowMap map = new ShadowMap(study, scenes, area, grid, observer.direction(moment.sun), true);
        List<Polygon> outlines = map.outlines(1);
        Affected affected = map.affected(findings.names);
        outlines.forEach(outline ->
                findings.features.add(Feature.onGround(outline, Scale.VERMILION, Message.of("analysis.newShadow"))));
        findings.scale = map.scale();
        findings.raster = map.raster();
        findings.patches = map.patches();
        findings.finishLayer(
                moment.id(), Message.of("analysis.shadow", Quantities.day(date), moment.time.toLocalTime()));
        findings.times.put(moment.id(), moment.time.toString());
        rows.add(List.of(
                Quantities.day(date),
                moment.time.toLocalTime().toString(),
                affected.homes(),
                affected.gardens(),
                Math.round(affected.street()),
                Math.round(affected.ground()),
                Math.round(map.onRoofs(1)),
                Math.round(map.onFacades(1))));
        return new Cast(
                moment.time,
                affected.ground() + affected.water() + map.onRoofs(1) + map.onFacades(1),
                map.words(affected));
    }

    private Message night() {
        return observer.daylight(date, 0)
                .map(day -> Message.of("analysis.nightPanel", clock(day.from()), clock(day.to())))
                .orElse(Message.of("analysis.polarNightPanel"));
    }

    private LocalTime clock(double seconds) {
        return Instant.ofEpochSecond(Math.round(seconds / 60) * 60).atZone(zone).toLocalTime();
    }
}
