package org.ridgeline.analysis.heat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.wind.Breeze;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** How hot it feels outdoors on a hot day or over a period, on a map or at given points. */
public final class HeatStudy {
    public static final Analysis ANALYSIS = new Analysis(
            "heat",
            Message.of("heat.title"),
            Message.of("heat.hint"),
            List.of(
                    Parameter.AREA,
                    Parameter.WEATHER.shownAtOnce(),
                    Parameter.choice(
                                    "indicator",
                                    Message.of("heat.indicator"),
                                    Message.of("heat.indicatorHint"),
                                    "utci",
                                    "tmrt",
                                    "stress")
                            .shownAtOnce(),
                    Parameter.of("date", Message.of("heat.date"), Parameter.Type.DATE, Message.of("heat.dateHint")),
                    Parameter.of("until", Message.of("heat.until"), Parameter.Type.DATE, Message.of("heat.untilHint")),
                    Parameter.number(
                            "fromHour", Message.of("heat.fromHour"), 12, 0, 23, "h", Message.of("heat.hourHint")),
                    Parameter.number("toHour", Message.of("heat.toHour"), 17, 1, 24, "h", Message.of("heat.hourHint")),
                    Parameter.number(
                            "temperature",
                            Message.of("heat.temperature"),
                            null,
                            0,
                            50,
                            "°C",
                            Message.of("heat.typedHint", HotDays.AIR)),
                    Parameter.number(
                            "humidity",
                            Message.of("heat.humidity"),
                            null,
                            5,
                            100,
                            "%",
                            Message.of("heat.typedHint", HotDays.HUMIDITY)),
                    Parameter.number(
                            "windSpeed",
                            Message.of("heat.windSpeed"),
                            null,
                            0,
                            17,
                            "m/s",
                            Message.of("heat.typedHint", HotDays.WIND)),
                    Parameter.number(
                            "windFrom",
                            Message.of("heat.windFrom"),
                            null,
                            0,
                            360,
                            "°",
                            Message.of("heat.typedHint", HotDays.WIND_FROM)),
                    Parameter.choice(
                            "shelter", Message.of("heat.shelter"), Message.of("heat.shelterHint"), "on", "off"),
                    Parameter.cell(1),
                    Parameter.features("points", Message.of("noise.points"), Message.of("noise.pointsHint"))),
            study -> new HeatStudy(withLeaves(study)).task());

    /** A place's view, temperatures and sums. */
    private static final int BYTES_PER_PLACE = 400;

    /** Warming a place's ground for a day takes about as long as so many rays. */
    private static final int RAYS_PER_DAY = 20;

    private final Study study;
    private final List<Coordinate> points;
    private final Geometry area;
    private final HotDays days;
    private final @Nullable Breeze breeze;

    private HeatStudy(Study study) {
        this.study = study;
        points = study.places("points");
        Envelope box = new Envelope();
        points.forEach(box::expandToInclude);
        area = points.isEmpty() ? study.area() : Plans.box(box, 5);
        days = new HotDays(study, study.observer(area));
        breeze = study.values().text("shelter").equals("on") ? new Breeze(study, area) : null;
    }

    private Shelter shelter(boolean variant) {
        Breeze flows = breeze;
        return flows == null ? Shelter.NONE : (places, from) -> flows.shares(variant, places, from);
    }

    /** A register's tree that does not say what leaves it has would be solid, and so count as a wall. */
    private static Study withLeaves(Study study) {
        List<Tree> trees = study.inputs().trees().stream()
                .map(tree -> tree.leaves() == Tree.Leaves.UNKNOWN ? tree.with(Tree.Leaves.DECIDUOUS) : tree)
                .toList();
        return new Study(
                study.city(),
                study.variant(),
                study.values(),
                study.inputs().withTrees(trees),
                study.zone(),
                study.work());
    }

    private Analysis.Task task() {
        int states = study.showsVariant() ? 2 : 1;
        int hours = days.toHour - days.fromHour;
        Grid grid = points.isEmpty()
                ? Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"))
                : null;
        double places = grid == null ? Places.PER_POINT * points.size() : grid.size();
        Cost.requireMemory(places * (BYTES_PER_PLACE + 4 * Moment.PER_HOUR * hours)
                + HeatAtPoints.BYTES_PER_HOUR * points.size() * hours * days.count());
        double weeks = Math.ceil((double) days.count() / Spell.WEEK);
        double rays = states * places * (2 * Views.DIRECTIONS + weeks * Moment.PER_DAY + days.count() * RAYS_PER_DAY);
        return new Analysis.Task(rays + (breeze == null ? 0 : breeze.rays(Prevailing.MOST)), findings -> {
            StudyScenes scenes = study.scenes(area, Sky.dome(Views.DIRECTIONS, false, up -> 1));
            List<List<Moment>> moments = days.moments();
            HeatMethod method = new HeatMethod(study, days, moments);
            Prevailing winds = method.winds();
            if (breeze != null) {
                breeze.prepare(winds.bearings().stream().mapToDouble(bearing -> bearing));
            }
            GroundCover cover = study.city().model().cover();
            List<Scene> asked = states == 2 ? List.of(scenes.before(), scenes.after()) : List.of(scenes.after());
            Answers answers =
                    grid == null ? new HeatAtPoints(study, moments, method) : new HeatMap(study, grid, method);
            for (Scene scene : asked) {
                Places open =
                        grid == null ? Places.ofPoints(scene, points, cover) : Places.ofCells(scene, grid, area, cover);
                Spell.Listener listener = answers.begin(open);
                if (open.size() > 0) {
                    new Spell(scene, open, winds.from(shelter(scene == scenes.after())), study.work())
                            .run(moments, listener);
                }
            }
            answers.report(findings);
            method.describe(area, scenes, findings);
        });
    }
}
