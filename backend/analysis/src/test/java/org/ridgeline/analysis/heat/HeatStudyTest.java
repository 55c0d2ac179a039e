package org.ridgeline.analysis.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;

/** A square lies north of a tall block, with a lawn to its east and a lime tree on that. Market Street crosses the square. */
class HeatStudyTest {
    private static final CityModel BLOCK = new Town()
            .building("block", box(-30, -20, 0, 0), 24)
            .study(Work.QUIET, List.of())
            .city()
            .model();

    private final CityScenes city = new CityScenes(CityModel.of(BLOCK.system(), BLOCK.buildings())
            .withTerrain(BLOCK.terrain().orElseThrow())
            .withTrees((area, sink) ->
                    sink.accept(new org.ridgeline.model.city.Tree(at(40, 10)[0], at(40, 10)[1], 0, 3, 12, 6)))
            .withCover(GroundCover.of(
                    List.of(
                            cover(CoverClass.SQUARE, box(-30, 0, 20, 60)),
                            cover(CoverClass.GRASS, box(20, 0, 50, 54)),
                            cover(CoverClass.WATER, box(20, 54, 50, 60)),
                            new Way(
                                    WayClass.PEDESTRIAN,
                                    Rings.FACTORY.createLineString(new Coordinate[] {place(-15, 0), place(-15, 60)}),
                                    6,
                                    Grade.GROUND,
                                    "Market Street")),
                    List.of())));

    private final List<Footprint> points = new ArrayList<>();
    private List<Tree> register = List.of();
    private @Nullable Weather weather;
    private Work work = Work.QUIET;

    private static CoverArea cover(CoverClass kind, double[][] outline) {
        return new CoverArea(kind, Plans.polygon(List.of(outline)), Grade.GROUND, CoverArea.Origin.OFFICIAL);
    }

    private static Coordinate place(double east, double north) {
        return new Coordinate(at(east, north)[0], at(east, north)[1]);
    }

    private static Variant trees(TreeChange... changes) {
        return new Variant(List.of(), Set.of(), List.of(), List.of(changes));
    }

    private static TreeChange tree(double east, double north, boolean felled) {
        return new TreeChange(null, at(east, north), felled, 12.0, 6.0, null);
    }

    /** A year without light or wind, whose sky is as warm as its air. */
    private static Weather dark(IntFunction<Double> airByDay) {
        long start = LocalDate.of(2025, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.ofHours(1));
        return new Weather(
                "Dark",
                15,
                52.5,
                IntStream.range(0, 8760)
                        .mapToObj(i -> {
                            double air = airByDay.apply(1 + i / 24);
                            return new Weather.Hour(
                                    start + 3600L * i + 1800, 0, 0, 0, air, 50, Radiation.emitted(air), 0, 0);
                        })
                        .toList(),
                false);
    }

    private void point(String id, double east, double north) {
        points.add(new Footprint(id, Rings.FACTORY.createPoint(place(east, north))));
    }

    private Town.Answer ask(Variant variant, Object... more) {
        Map<String, Object> given =
                new HashMap<>(Map.of("area", new double[][] {at(-30, -6), at(50, 60)}, "cell", 2, "shelter", "off"));
        for (int i = 0; i < more.length; i += 2) {
            given.put((String) more[i], more[i + 1]);
        }
        Analysis heat = HeatStudy.ANALYSIS;
        return new Town.Answer(heat.run(heat.planner()
                .apply(new Study(
                        city,
                        variant,
                        new Values(heat.parameters(), given, Parameter::name),
                        new StudyInputs(
                                register,
                                null,
                                weather,
                                List.of(),
                                Map.of("points", points),
                                List.of(),
                                List.of(),
                                List.of(),
                                0),
                        () -> ZoneOffset.ofHours(1),
                        work))));
    }

    private static String summary(Town.Answer answer) {
        return answer.result().summary().toString().replace('\u00a0', ' ');
    }

    private static double value(Town.Answer answer, String layer, double east, double north) {
        return new Town.Answer(answer.result().showing(layer)).at(east, north);
    }

    @Test
    void shadeAndGrassAreCoolerThanOpenPaving() {
        Town.Answer today = ask(Variant.NONE, "indicator", "tmrt");
        double open = value(today, "today", 5, 45);

        assertThat(open).isBetween(58.0, 68.0);
        assertThat(open - value(today, "today", 35, 45)).as("the lawn").isBetween(3.0, 10.0);
        assertThat(open - value(today, "today", -9, 3)).as("the block's shadow").isGreaterThan(18);
        assertThat(open - value(today, "today", 43, 13)).as("the tree's").isGreaterThan(18);
        assertThat(value(today, "today", -15, -3)).as("the block").isNaN();
        assertThat(value(today, "today", 35, 57)).as("the pond").isNaN();
    }

    @Test
    void itSaysWhereShadeIsMissing() {
        Town.Answer today = ask(Variant.NONE);

        assertThat(summary(today))
                .matches(
                        "On 21 July, between 12:00 and 17:00, the air reaches 32 °C. It feels like 3[7-9] °C in the sun, and 3[1-3] °C"
                                + " in the shade. Shade is missing on 8\\d % of the paths and squares.");
        assertThat(List.of(value(today, "shade", -9, 3), value(today, "shade", 35, 45), value(today, "shade", 5, 45)))
                .containsExactly(0.0, 2.0, 3.0);
        assertThat(today.rows("streets", "%s: %3$s of %2$s m")).containsExactly("Market Street: 50 of 60 m");
        assertThat(today.result().method().get(0).toString()).startsWith("This is a screening");
    }

    @Test
    void aNewTreeCoolsAndAFelledOneWarms() {
        Town.Answer answer = ask(trees(tree(0, 40, false), tree(42, 12, true), tree(5, 20, true)));

        assertThat(value(answer, "difference", 3, 43)).isBetween(-8.0, -4.0);
        assertThat(value(answer, "difference", 43, 13)).isBetween(4.0, 8.0);
        assertThat(value(answer, "difference", -27, 3)).isCloseTo(0, within(0.2));
        assertThat(value(answer, "variant", 3, 43) - value(answer, "today", 3, 43))
                .isCloseTo(value(answer, "difference", 3, 43), within(0.11));
        assertThat(answer.fact("Trees")).isEqualTo("1 planted (green dots), 2 felled (dark dots)");
        assertThat(answer.result().warnings().toString()).contains("No tree stands at 1 place");
    }

    @Test
    void aBareTreeGivesHalfTheShadeAndARegistersTreeIsNoWall() {
        point("under", 40, 12);
        String summer = ask(Variant.NONE).rows("points", "%3$s").get(0);
        register = List.of(new Tree(at(40, 10)[0], at(40, 10)[1], 3, 12, 6));
        assertThat(ask(Variant.NONE).rows("points", "%3$s")).containsExactly(summer);

        points.clear();
        point("behind", 40, 30);
        assertThat(ask(Variant.NONE, "date", "2025-01-21", "fromHour", 12, "toHour", 13)
                        .rows("points", "%6$s"))
                .allSatisfy(percent -> assertThat(Double.parseDouble(percent)).isBetween(30.0, 50.0));
    }

    @Test
    void whereEverythingIsAsWarmAsTheAirSoIsTheRadiation() {
        weather = dark(day -> 25.0);
        point("by the wall", -15, 1);
        point("under the tree", 40, 10);
        point("indoors", -15, -10);
        Town.Answer answer = ask(Variant.NONE);

        assertThat(answer.rows("points", "%1$s: %3$s"))
                .containsExactly("by the wall: 25.0", "under the tree: 25.0", "indoors: ");
        assertThat(answer.result().warnings().toString()).contains("1 point lies in a building");
    }

    @Test
    void itFeelsWarmerInTheLeeOfABuilding() {
        point("west of the block", -42, -10);
        point("east of it", 6, -10);
        Function<String, List<Double>> felt = shelter ->
                ask(Variant.NONE, "shelter", shelter, "windFrom", 270, "windSpeed", 5).rows("points", "%2$s").stream()
                        .map(Double::valueOf)
                        .toList();
        List<Double> sheltered = felt.apply("on");
        List<Double> open = felt.apply("off");

        assertThat(sheltered.get(1) - open.get(1)).isGreaterThan(1).isGreaterThan(sheltered.get(0) - open.get(0));
    }

    @Test
    void theDirectionsThatBringMostWindStandForAll() {
        Prevailing winds = Prevailing.of(List.of(blowing(350, 3), blowing(10, 4), blowing(185, 2), blowing(90, 0.5)));

        assertThat(winds.bearings()).containsExactly(0, 180);
        assertThat(winds.nearest(300)).isZero();
        assertThat(Prevailing.of(List.of(blowing(236, 3), blowing(250, 1))).bearings())
                .containsExactly(240);
    }

    private static Moment blowing(double from, double speed) {
        return new Moment(LocalDateTime.MIN, true, new double[3], 0, 0, 0, 20, 1, speed, from);
    }

    @Test
    void aPointGetsWhatItsCellHas() {
        Town.Answer map = ask(Variant.NONE);
        point("edge", -5, 13);
        assertThat(Double.parseDouble(ask(Variant.NONE).rows("points", "%2$s").get(0)))
                .isCloseTo(value(map, "today", -5, 13), within(0.11));
    }

    @Test
    void aFilesHottestDayIsTakenUnlessAPeriodIsNamed() {
        weather = dark(day -> day == 222 ? 36.0 : 20.0);
        point("open", 5, 45);
        assertThat(summary(ask(Variant.NONE))).startsWith("On 10 August").contains("36 °C");

        Town.Answer period = ask(Variant.NONE, "date", "2031-08-01", "until", "2031-08-20");
        assertThat(period.fact("Mean air temperature")).isEqualTo("20.8 °C");
        assertThat(period.rows("points", "%5$s hours")).containsExactly("5.0 hours");
        assertThat(period.rows("hours", "%2$s")).hasSize(100).startsWith("2031-08-01T12:00");
        assertThat(ask(Variant.NONE, "temperature", 40).fact("Mean air temperature"))
                .isEqualTo("40.0 °C");
    }

    @Test
    void threadsChangeNothingAndTheWorkCanBeCancelled() {
        float[] alone =
                ask(Variant.NONE, "cell", 1).result().showing("today").raster().values();
        work = new Work(3, Progress.NONE);
        assertThat(ask(Variant.NONE, "cell", 1)
                        .result()
                        .showing("today")
                        .raster()
                        .values())
                .isEqualTo(alone);

        work = new Work(2, (stage, done, total) -> {
            if (stage.key().equals("heat.warming")) {
                throw new IllegalStateException("cancelled");
            }
        });
        assertThatThrownBy(() -> ask(Variant.NONE)).hasMessage("cancelled");
    }

    @Test
    void whatMakesNoSenseIsRefused() {
        assertThatThrownBy(() -> ask(Variant.NONE, "fromHour", 17))
                .hasMessageContaining("does not lie after the start");
        assertThatThrownBy(() -> ask(Variant.NONE, "until", "2025-08-01")).hasMessageContaining("has no start");
        assertThatThrownBy(() -> ask(Variant.NONE, "date", "2025-01-01", "until", "2025-12-31"))
                .hasMessageContaining("365 days");
        assertThatThrownBy(() -> ask(Variant.NONE, "area", box(-25, -15, -5, -5)))
                .hasMessageContaining("open ground");
        assertThatThrownBy(() -> TreeChange.checked(new TreeChange(null, at(0, 0), false, 300.0, null, null), city))
                .hasMessageContaining("from 1 to 60 m");
        assertThatThrownBy(() ->
                        TreeChange.checked(new TreeChange(null, new double[] {4.3, 52}, false, null, null, null), city))
                .hasMessageContaining("EPSG:25833");
    }
}
