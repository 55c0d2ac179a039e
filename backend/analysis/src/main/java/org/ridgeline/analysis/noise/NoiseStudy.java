package org.ridgeline.analysis.noise;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.noise.propagation.Walls;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Households;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.InputException;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Noise around a proposal or at given points, and the noise map of a whole city. */
public final class NoiseStudy {
    public static final Analysis ANALYSIS = Analysis.withoutRays(
            "noise",
            Message.of("noise.title"),
            Message.of("noise.hint"),
            NoiseOptions.all(
                    5,
                    Parameter.AREA,
                    Parameter.features("points", Message.of("noise.points"), Message.of("noise.pointsHint"))),
            study -> study.values().has("points") ? NoiseAtPoints.plan(study) : plan(study, area(study), false));

    public static final Analysis CITY = Analysis.withoutRays(
            "noise-map",
            Message.of("noise.cityTitle"),
            Message.of("noise.cityHint"),
            NoiseOptions.all(
                    10,
                    Parameter.of(
                            "area", Message.of("analysis.area"), Parameter.Type.AREA, Message.of("solar.wholeCity"))),
            study -> plan(
                    study,
                    study.values().has("area")
                            ? study.area()
                            : Plans.box(study.city().bounds().envelope(), 20),
                    true));

    /** A receiver takes about as long as so many rays, and in an exact run as so many times more. */
    private static final double RAYS = 8000;

    private static final double EXACT = 100;

    /** In metres around a variant: a wall or a building changes the noise well beyond its shadow. */
    private static final double AROUND = 150;

    private NoiseStudy() {}

    private static Geometry area(Study study) {
        Envelope changes = study.changes().envelope();
        study.variant().traffic().stream()
                .filter(change -> !change.counted())
                .forEach(change -> changes.expandToInclude(change.place()[0], change.place()[1]));
        if (study.values().has("area") || changes.isNull()) {
            return study.area();
        }
        // On a coarse grid, so that one more change of traffic nearby finds the paths of the last run.
        return study.withinData(Plans.box(
                new Envelope(
                        50 * Math.floor(changes.getMinX() / 50),
                        50 * Math.ceil(changes.getMaxX() / 50),
                        50 * Math.floor(changes.getMinY() / 50),
                        50 * Math.ceil(changes.getMaxY() / 50)),
                AROUND - 25));
    }

    private static Analysis.Task plan(Study study, Geometry area, boolean wholeCity) {
        Envelope box = area.getEnvelopeInternal();
        Grid grid = Sampler.grid(box, study.values().number("cell"));
        Sources sources = sources(study, box);
        Districts districts = new Districts(
                study,
                sources,
                Districts.covering(grid.envelope()),
                (district, part, found, walls) -> listeners(study, area, grid, part, found, walls),
                false);
        double windows = study.skinArea(area, false, true) / (3 * Listeners.SPACING);
        Cost.requireMemory(12.0 * grid.size() + (wholeCity ? 20 : 2 * Cost.BYTES_PER_SAMPLE) * windows);
        double rays = rays(study, districts, grid.size() + windows / 3);
        return new Analysis.Task(wholeCity ? Math.min(rays, Cost.MOST_RAYS) : rays, findings -> {
            NoiseMap map = new NoiseMap(study, grid, differs(study, sources), !wholeCity, study.observer(area));
            districts.hear(map::add);
            map.report(findings);
            NoiseMethod.describe(study, sources, box, findings);
            if (!wholeCity) {
                study.scenes(area, 90).describeSite(findings);
            }
        });
    }

    /** All that is heard in a box. Throws if that is nothing. */
    static Sources sources(Study study, Envelope box) {
        Sources sources = Sources.heardIn(study, box);
        if (sources.all.isEmpty()) {
            throw new InputException(
                    Message.of("noise.title"), Message.of("noise.noSources"), Message.of("noise.giveSources"));
        }
        return sources;
    }

    static boolean differs(Study study, Sources sources) {
        return !study.variant().buildsNothing() || sources.differ();
    }

    static double rays(Study study, Districts districts, double receivers) {
        // Each point source is followed around the corners, which takes about a third of a receiver's time.
        double sources = 1 + study.inputs().features("sources").size() / 3.0;
        return districts.areKept()
                ? 0
                : receivers * sources * RAYS * (study.values().text("exact").equals("on") ? EXACT : 1);
    }

    /** A cell belongs to the district of its middle, and a building to that of its box's middle. */
    private static Listeners listeners(
            Study study, Geometry area, Grid grid, Envelope district, Surroundings.Found found, Walls walls) {
        var inArea = Sampler.inside(area);
        BiFunction<Double, Double, Boolean> owned = (x, y) ->
                district.contains(x, y) && x < district.getMaxX() && y < district.getMaxY() && inArea.apply(x, y);
        Listeners listeners = new Listeners();
        IntStream cells = IntStream.rangeClosed(
                        Math.max(0, grid.row(district.getMaxY())),
                        Math.min(grid.rows() - 1, grid.row(district.getMinY())))
                .flatMap(row -> IntStream.rangeClosed(
                                Math.max(0, grid.column(district.getMinX())),
                                Math.min(grid.columns() - 1, grid.column(district.getMaxX())))
                        .map(column -> row * grid.columns() + column));
        listeners.addCells(grid, cells, owned, walls, study.city().ground());
        BuildingNames names = study.names();
        Households households = new Households(study, names, found.today(), Plans.box(district, 0));
        List<Surroundings.Standing> own = found.buildings().stream()
                .filter(building -> {
                    Coordinate middle = building.body().bounds().envelope().centre();
                    return owned.apply(middle.x, middle.y);
                })
                .toList();
        for (Surroundings.Standing building : own) {
            listeners.addFacades(
                    building,
                    building.body().proposed() ? List.of() : names.addressesOf(building.body()),
                    households.of(building.body()),
                    walls,
                    study.city().ground());
        }
        return listeners;
    }
}
