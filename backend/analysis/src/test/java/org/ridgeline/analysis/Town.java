package org.ridgeline.analysis;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/**
 * A small scene on level ground, in metres east and north of 52.5° N, 15° E. Grid north is true north there, and the
 * clocks show the mean solar time.
 */
public final class Town {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");
    private static final double X = 500_000;
    private static final double Y = Math.rint(SYSTEM.fromWgs84(15, 52.5)[1]);

    private static final List<Rule> RULES = List.of(
            rule(
                    "sun",
                    "window-sun",
                    Map.of("periods", List.of(day("03-21", 1.5)), "minAltitude", 11, "halfAngle", 60)),
            rule(
                    "two-days",
                    "window-sun",
                    Map.of("periods", List.of(day("03-21", 4), day("01-17", 1)), "minAltitude", 6)),
            rule(
                    "home",
                    "window-sun",
                    Map.of("periods", List.of(day("03-21", 1.5)), "minAltitude", 11, "judges", "dwelling")),
            rule("share", "window-sun", Map.of("periods", List.of(day("03-21", 5)), "minAltitude", 10, "ratio", 0.8)),
            rule("sky", "sky-component", Map.of("minimum", 27, "ratio", 0.8)),
            rule("probable", "probable-sun", Map.of("minimum", 25, "winterMinimum", 5, "ratio", 0.8, "loss", 4)),
            rule(
                    "garden",
                    "open-space",
                    Map.of("periods", List.of(day("03-21", 2)), "minAltitude", 10, "minimum", 50, "ratio", 0.8)),
            rule("tower", "tower-shadow", Map.of("periods", List.of(day("11-03", 2)), "minHeight", 25)));

    /** A year without clouds, of which every 37th hour is kept between 8 and 16 o'clock. */
    private static final Weather CLEAR = new Weather(
            "Clear",
            15,
            52.5,
            IntStream.range(0, 8760 / 37)
                    .mapToObj(i -> new Weather.Hour(i * 37L * 3600 + 1800, 0, 800, 0, 10))
                    .filter(hour -> Math.abs(hour.middle() % 86_400 - 11 * 3600) < 3.6 * 3600)
                    .toList(),
            false);

    private final List<Building> standing = new ArrayList<>();
    private final List<Building> proposed = new ArrayList<>();
    private final Set<String> demolished = new HashSet<>();
    private final List<StudyInputs.Window> windows = new ArrayList<>();
    private final List<Footprint> spaces = new ArrayList<>();

    public static double[] at(double east, double north) {
        return new double[] {X + east, Y + north};
    }

    public static double[] at(double east, double north, double z) {
        return new double[] {X + east, Y + north, z};
    }

    public static double[][] box(double west, double south, double east, double north) {
        return new double[][] {at(west, south), at(east, south), at(east, north), at(west, north)};
    }

    public Town building(String id, double[][] outline, double height) {
        standing.add(block(id, outline, height));
        return this;
    }

    public Town building(String id, double[][] outline, double height, Map<String, Object> attributes, double rmse) {
        standing.add(new Building(
                id,
                attributes,
                block(id, outline, height).parts(),
                new Assessment("partition", RoofType.FLAT, rmse, 100, Quality.GOOD, Message.NONE)));
        return this;
    }

    public Town proposal(String id, double[][] outline, double height) {
        proposed.add(block(id, outline, height));
        return this;
    }

    /** Builds an envelope in place of what it replaces, some metres higher than it allows. */
    public Town build(Result.Massing envelope, double higher) {
        demolished.addAll(envelope.demolished());
        proposed.removeIf(building ->
                envelope.replaced().contains(building.id()) || building.id().equals("envelope"));
        proposed.add(Built.ofBlocks(
                "envelope",
                envelope.blocks().stream()
                        .map(block -> new Proposal.Block(block.rings(), block.base(), block.top() + higher))
                        .toList()));
        return this;
    }

    public Town window(String id, double[] place, String room) {
        windows.add(new StudyInputs.Window(id, place, null, room));
        return this;
    }

    public Town garden(String id, double[][] outline) {
        spaces.add(new Footprint(id, Plans.polygon(List.of(outline))));
        return this;
    }

    /** Takes the parameters' names and values in turn. */
    public Answer ask(String kind, Object... parameters) {
        return ask(Work.QUIET, kind, parameters);
    }

    public Answer ask(Work work, String kind, Object... parameters) {
        Analysis analysis = Analyses.named(kind);
        return new Answer(analysis.run(analysis.planner().apply(study(work, analysis.parameters(), parameters))));
    }

    public Study study(Work work, List<Parameter> declared, Object... parameters) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < parameters.length; i += 2) {
            given.put((String) parameters[i], parameters[i + 1]);
        }
        return new Study(
                new CityScenes(CityModel.of(SYSTEM, BuildingLayer.of(standing))
                        .withTerrain(Terrain.level(new Envelope(X - 2000, X + 2000, Y - 2000, Y + 2000), 0))),
                new Variant(List.copyOf(proposed), Set.copyOf(demolished)),
                new Values(declared, given, Parameter::name),
                new StudyInputs(
                        List.of(),
                        null,
                        "probable".equals(given.get("rule")) ? CLEAR : null,
                        windows,
                        Map.of("spaces", spaces),
                        RULES,
                        List.of(),
                        List.of(),
                        0),
                () -> ZoneId.of("+01:00"),
                work);
    }

    /** A result, in the terms that a test states. */
    public record Answer(Result result) {
        /** "pass", "fail" or "none". */
        public String verdict() {
            return result.verdict() == null ? "none" : result.verdict();
        }

        public String fact(String label) {
            return result.facts().stream()
                    .filter(fact -> fact.label().toString().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .value()
                    .toString();
        }

        /** A table's rows, each put into a format such as "%2$s-%3$s". */
        public List<String> rows(String table, String format) {
            return result.tables().stream()
                    .filter(one -> one.id().equals(table))
                    .flatMap(one -> one.rows().stream())
                    .map(Language.ENGLISH::texts)
                    .map(row -> String.format(Locale.ROOT, format, row.toArray()))
                    .toList();
        }

        /** The map's value. */
        public double at(double east, double north) {
            Grid grid = result.raster().grid();
            int row = (int) ((grid.north() - Y - north) / grid.cell());
            return result.raster().values()[row * grid.columns() + (int) ((X + east - grid.west()) / grid.cell())];
        }
    }

    private static Building block(String id, double[][] outline, double height) {
        return Built.ofBlocks(id, List.of(new Proposal.Block(List.of(List.of(outline)), 0, height)));
    }

    private static Map<String, Object> day(String day, double hours) {
        return Map.of("from", day, "hours", hours);
    }

    private static Rule rule(String id, String measure, Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.putAll(Map.of("id", id, "name", id, "measure", measure));
        return Rule.of(all, id, true);
    }
}
