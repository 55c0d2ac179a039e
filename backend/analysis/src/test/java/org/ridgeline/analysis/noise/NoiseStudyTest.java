package org.ridgeline.analysis.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;

/** A house of two storeys stands 20 m north of the High Street. */
class NoiseStudyTest {
    private static final Way HIGH_STREET = way(WayClass.MAIN_ROAD, "High Street", 0);

    private final Map<String, List<Footprint>> files = new HashMap<>();
    private CityScenes city = city(HIGH_STREET);
    private Work work = Work.QUIET;

    private static LineString line(double north) {
        return Rings.FACTORY.createLineString(new Coordinate[] {
            new Coordinate(at(-300, north)[0], at(-300, north)[1]), new Coordinate(at(300, north)[0], at(300, north)[1])
        });
    }

    private static Way way(WayClass kind, String name, double north) {
        return new Way(kind, line(north), 9, Grade.GROUND, name);
    }

    private static CityScenes city(GroundFeature... ground) {
        CityModel town = new Town()
                .building("house", box(-6, 20, 6, 30), 6.5)
                .study(Work.QUIET, List.of())
                .city()
                .model();
        return new CityScenes(CityModel.of(town.system(), town.buildings())
                .withTerrain(town.terrain().orElseThrow())
                .withCover(GroundCover.of(List.of(ground), List.of())));
    }

    private static Variant traffic(boolean counted, Double vehicles, Double speed) {
        return new Variant(
                List.of(),
                Set.of(),
                List.of(new TrafficChange(null, null, at(0, 2), counted, vehicles, null, speed, null)));
    }

    private Analysis.Task plan(Analysis analysis, Variant variant, Object... more) {
        Map<String, Object> given = new HashMap<>(Map.of("area", new double[][] {at(-20, -10), at(20, 50)}));
        for (int i = 0; i < more.length; i += 2) {
            given.put((String) more[i], more[i + 1]);
        }
        return analysis.planner()
                .apply(new Study(
                        city,
                        variant,
                        new Values(analysis.parameters(), given, Parameter::name),
                        new StudyInputs(List.of(), null, null, List.of(), files, List.of(), List.of(), List.of(), 0),
                        () -> ZoneOffset.UTC,
                        work));
    }

    private Town.Answer ask(Variant variant, Object... more) {
        return new Town.Answer(NoiseStudy.ANALYSIS.run(plan(NoiseStudy.ANALYSIS, variant, more)));
    }

    private static double level(Town.Answer answer, String layer, double east, double north) {
        return new Town.Answer(answer.result().showing(layer)).at(east, north);
    }

    @Test
    void theMapsRoadsGiveAnEstimateWithALoudAndAQuietSide() {
        Town.Answer today = ask(Variant.NONE, "limitLden", 70);

        assertThat(today.result().title().toString()).isEqualTo("Traffic noise (estimate)");
        assertThat(today.rows("addresses", "%s: %s home, loud %s, quiet %6$s"))
                .containsExactly("house: 1 home, loud south, quiet north");
        assertThat(today.at(2, 12) - today.at(2, 32)).isGreaterThan(10);
        assertThat(today.at(2, 25)).isNaN();
        assertThat(today.result().patches().values()).hasSize(2 * (3 + 2 + 3 + 2));
        assertThat(today.fact("Residents over the WHO’s 53 dB Lden")).isEqualTo("2");
        assertThat(today.fact("Residents over the city’s limit of 70 dB Lden")).isEqualTo("0");
        assertThat(today.rows("bands", "%s: %s")).contains("65 to 70: 2", "60 to 65: 0");
    }

    /** A terrace runs away from the street. Number 5 stands for the flats of one staircase. */
    @Test
    void eachAddressOfABuildingHasItsOwnLoudestAndQuietSide() {
        CityModel town = city.model();
        List<Address> addresses = List.of(
                Address.of("Mill Lane", "1", "", at(0, 25)[0], at(0, 25)[1], "terrace"),
                Address.of("Mill Lane", "3", "", at(0, 35)[0], at(0, 35)[1], "terrace"),
                Address.of("Mill Lane", "5a", "", at(0, 45)[0], at(0, 45)[1], "terrace"),
                Address.of("Mill Lane", "5b", "", at(0, 45)[0], at(0, 45.5)[1], "terrace"));
        CityModel terrace = new Town()
                .building("terrace", box(-5, 20, 5, 50), 6.5)
                .study(Work.QUIET, List.of())
                .city()
                .model();
        city = new CityScenes(CityModel.of(town.system(), terrace.buildings())
                .withTerrain(town.terrain().orElseThrow())
                .withCover(town.cover())
                .withAddresses((area, sink) -> addresses.forEach(sink)));
        Town.Answer today = ask(Variant.NONE);
        List<Double> loudest =
                today.rows("addresses", "%5$s").stream().map(Double::valueOf).toList();

        assertThat(today.rows("addresses", "%1$s in %2$s"))
                .containsExactly(
                        "1 Mill Lane in terrace",
                        "3 Mill Lane in terrace",
                        "5a Mill Lane in terrace",
                        "5b Mill Lane in terrace");
        assertThat(today.rows("addresses", "%4$s").get(0)).isEqualTo("south");
        assertThat(today.rows("addresses", "%7$s").get(0)).isIn("east", "west");
        assertThat(today.rows("addresses", "%7$s").subList(2, 4)).containsOnly("north");
        assertThat(loudest.get(0) - loudest.get(1)).isGreaterThan(3);
        assertThat(loudest.get(2)).isLessThan(loudest.get(1)).isEqualTo(loudest.get(3));
    }

    @Test
    void aCountIsNoEstimateAndNoChange() {
        Town.Answer counted = ask(traffic(true, 8905 / 2.0, null));

        assertThat(counted.result().title().toString()).isEqualTo("Traffic noise");
        assertThat(counted.result().layers()).isEmpty();
        assertThat(ask(Variant.NONE).at(2, 12) - counted.at(2, 12)).isCloseTo(3, within(0.11));
    }

    @Test
    void otherTrafficNeedsNoNewPathsAndGivesWhatANewRunGives() {
        assertThat(plan(NoiseStudy.ANALYSIS, traffic(false, null, 30.0)).rays()).isPositive();
        ask(traffic(false, null, 30.0));
        Variant doubled = traffic(false, 2 * 8905.0, null);

        assertThat(plan(NoiseStudy.ANALYSIS, doubled).rays()).isZero();
        Town.Answer quick = ask(doubled);
        assertThat(level(quick, "difference", 2, 32)).isCloseTo(3, within(0.01));
        assertThat(quick.result().summary().toString()).contains("makes 1 home louder and 0 quieter");
        assertThat(plan(NoiseStudy.ANALYSIS, doubled, "reflections", 0).rays()).isPositive();
        city = city(HIGH_STREET);
        assertThat(ask(doubled).result().showing("variant").raster().values())
                .isEqualTo(quick.result().showing("variant").raster().values());
    }

    @Test
    void aWallQuietensWhatIsBehindItAndAHardOneSendsTheSoundBack() {
        Function<Double, Town.Answer> walled = absorption -> ask(new Variant(
                List.of(new NoiseWall(null, "wall", List.of(at(-300, 6), at(300, 6)), 5.0, absorption)
                        .built(city.ground())
                        .building()),
                Set.of()));
        Town.Answer soft = walled.apply(1.0);

        assertThat(level(soft, "difference", 2, 17)).isLessThan(-8);
        assertThat(level(soft, "difference", 2, -7)).isCloseTo(0, within(0.15));
        assertThat(level(walled.apply(0.0), "difference", 2, -7)).isGreaterThan(0.8);
        assertThat(soft.rows("addresses", "%s")).containsExactly("house");
    }

    @Test
    void aMeadowIsQuieterThanASquare() {
        double hard = ask(Variant.NONE).at(-17, 47);
        city = city(
                HIGH_STREET,
                new CoverArea(
                        CoverClass.GRASS,
                        Plans.polygon(List.of(box(-400, 4, 400, 400))),
                        Grade.GROUND,
                        CoverArea.Origin.OFFICIAL));
        assertThat(hard - ask(Variant.NONE).at(-17, 47)).isBetween(1.5, 8.0);
    }

    @Test
    void aFilesRoadTakesThePlaceOfTheMapsAndATrackWithoutTrainsIsNamed() {
        city = city(HIGH_STREET, way(WayClass.TRAM, "", -5));
        files.put("roads", List.of(new Footprint("7", line(1), Map.of("vehicles", "100", "speed", 30), null)));
        Town.Answer answer = ask(Variant.NONE);

        assertThat(answer.rows("traffic", "%2$s %3$s"))
                .containsExactly("Given 100 a day, 13 % heavy, 30 km/h, asphalt");
        assertThat(answer.result().warnings().toString()).contains("0.6", "tram track");
    }

    @Test
    void twoCarriagewaysShareACountAndATramInTheStreetDoesNotTakeIt() {
        double single = ask(traffic(true, 12_000.0, null)).at(-17, 47);
        city = city(
                way(WayClass.MAIN_ROAD, "High Street", -3),
                way(WayClass.MAIN_ROAD, "High Street", 3),
                way(WayClass.TRAM, "", 2));
        assertThat(ask(traffic(true, 12_000.0, null)).at(-17, 47)).isCloseTo(single, within(0.3));
    }

    @Test
    void aFilesLineTakesOnlyItsOwnStretchOfTheMapsRoad() {
        double whole = ask(Variant.NONE).at(-17, 47);
        city = city(HIGH_STREET);
        files.put(
                "roads",
                List.of(
                        new Footprint(
                                "1",
                                new LengthIndexedLine(line(0)).extractLine(0, 330),
                                Map.of("highway", "primary", "maxspeed", "DE:urban"),
                                null),
                        new Footprint("2", line(10), Map.of("highway", "footway"), null)));
        assertThat(ask(Variant.NONE).at(-17, 47)).isCloseTo(whole, within(0.5));
    }

    @Test
    void aPlannedHeatPumpIsAChange() {
        files.put(
                "sources",
                List.of(new Footprint(
                        "pump", Plans.hull(List.of(at(0, 36))), Map.of("lwa", 85, "planned", "yes"), null)));
        assertThat(level(ask(Variant.NONE), "difference", 2, 37)).isGreaterThan(5);
    }

    @Test
    void missingAndAbsurdFiguresNameTheirRoad() {
        assertThatThrownBy(() -> ask(traffic(false, null, 900.0)))
                .hasMessageContainingAll("Road High Street", "speed of 900");
        Map.<Map<String, Object>, String>of(
                        Map.of("name", "Mill Lane"),
                        "no usable vehicles",
                        Map.of("name", "Mill Lane", "vehicles", "1,200", "speed", 30),
                        "vehicles of '1,200'",
                        Map.of("name", "Mill Lane", "vehicles", -5, "speed", 30),
                        "vehicles of -5",
                        Map.of("name", "Mill Lane", "vehicles", "12.500", "speed", 30),
                        "vehicles of '12.500'",
                        Map.of("name", "Mill Lane", "tv_d", 100, "lv_spd_d", 50),
                        "no usable TV_E",
                        Map.of("name", "Mill Lane", "tv_d", 100, "hv_d", 101),
                        "hv_d of 101",
                        Map.of("name", "Mill Lane", "vehicles", 10, "speed", 30, "surface", "gold"),
                        "gold")
                .forEach((fields, said) -> {
                    files.put("roads", List.of(new Footprint("1", line(0), fields, null)));
                    assertThatThrownBy(() -> ask(Variant.NONE)).hasMessageContainingAll("Road Mill Lane", said);
                });
    }

    @Test
    void aSingleWindowHearsWhatTheMapsLoudestDoes() {
        Variant slower = traffic(false, null, 30.0);
        Study study = new Study(
                city,
                slower,
                new Values(NoiseStudy.ANALYSIS.parameters(), Map.of(), Parameter::name),
                new StudyInputs(List.of(), null, null, List.of(), files, List.of(), List.of(), List.of(), 0),
                () -> ZoneOffset.UTC,
                work);
        WindowNoise.Heard heard = WindowNoise.in(
                        study, Plans.polygon(List.of(box(-50, 0, 50, 50))).getEnvelopeInternal())
                .flatMap(noise -> noise.at(at(0, 20.3, 1.5), new double[] {0, -1, 0}))
                .orElseThrow();

        assertThat(heard.lden())
                .isCloseTo(
                        Double.parseDouble(ask(slower).rows("addresses", "%4$s").get(0)), within(0.2));
        assertThat(heard.ldenToday() - heard.lden()).isBetween(1.0, 4.0);
        assertThat(heard.estimate()).isTrue();
    }

    @Test
    void withoutASourceItSaysWhatToGive() {
        city = city();
        assertThatThrownBy(() -> ask(Variant.NONE)).hasMessageContaining("Give a file of roads");
    }

    @Test
    void aCityIsTakenUpAgainAndDoneElsewhereWithTheSameResult() {
        Map<Block, byte[]> kept = new TreeMap<>();
        List<Block> written = new ArrayList<>();
        boolean[] elsewhere = {false};
        work = new Work(2, Progress.NONE, new Shelf() {
            @Override
            public List<Block> blocks() {
                return List.copyOf(kept.keySet());
            }

            @Override
            public Optional<byte[]> read(Block block) {
                return Optional.ofNullable(kept.get(block));
            }

            @Override
            public void write(Block block, byte[] content) {
                kept.put(block, content);
                written.add(block);
            }

            @Override
            public void fillAhead(Collection<Block> blocks, Function<Block, byte[]> task) {
                blocks.stream()
                        .filter(block -> elsewhere[0])
                        .forEach(block -> kept.put(block, NoiseTask.run(task.apply(block))));
            }
        });
        Supplier<float[]> map = () -> {
            city = city(HIGH_STREET);
            written.clear();
            return NoiseStudy.CITY
                    .run(plan(
                            NoiseStudy.CITY,
                            Variant.NONE,
                            "area",
                            new double[][] {at(-700, -20), at(700, 60)},
                            "cell",
                            20))
                    .raster()
                    .values();
        };
        float[] whole = map.get();
        assertThat(written).hasSizeGreaterThan(1);
        assertThat(whole).hasSizeGreaterThan(250).doesNotContain(0);

        Block lost = written.get(1);
        kept.remove(lost);
        assertThat(map.get()).isEqualTo(whole);
        assertThat(written).containsExactly(lost);

        kept.clear();
        elsewhere[0] = true;
        assertThat(map.get()).isEqualTo(whole);
        assertThat(written).isEmpty();
    }
}
