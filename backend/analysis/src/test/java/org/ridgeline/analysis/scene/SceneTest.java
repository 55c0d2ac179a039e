package org.ridgeline.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.rules.Criteria;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

class SceneTest {
    private static final CoordinateSystem UTM = CoordinateSystem.parse("EPSG:25833");
    private static final double[] NORTH = {0, 1, 0};

    private static Building block(double west, double south, double east, double north, double top) {
        return Built.ofBlocks(
                "at " + west + " " + south,
                List.of(new Proposal.Block(
                        List.of(List.of(
                                new double[] {west, south},
                                new double[] {east, south},
                                new double[] {east, north},
                                new double[] {west, north})),
                        -1,
                        top)));
    }

    private static Scene scene(Terrain terrain, List<Tree> trees, Building... buildings) {
        CityScenes city = new CityScenes(
                CityModel.of(UTM, BuildingLayer.of(List.of(buildings))).withTerrain(terrain));
        return city.scene(
                city.around(Plans.box(new Envelope(0, 1, 0, 1), 0), 0), Variant.NONE, city.ground(), trees, Work.QUIET);
    }

    @Test
    void aTownIsReadInFewRequestsAndOnlyOnce() {
        BuildingLayer town = BuildingLayer.of(IntStream.range(0, 40)
                .mapToObj(i -> block(100 * i + 10, 10, 100 * i + 20, 20, 9))
                .toList());
        List<Integer> requests = new ArrayList<>();
        CityScenes city = new CityScenes(CityModel.of(UTM, new BuildingLayer() {
            @Override
            public List<Entry> index() {
                return town.index();
            }

            @Override
            public List<Building> load(List<Entry> entries) {
                requests.add(entries.size());
                return town.load(entries);
            }
        }));
        List<CityScenes.Tile> all = city.around(Plans.box(new Envelope(0, 4000, 0, 30), 0), 90);
        Scene today = city.scene(all, Variant.NONE, city.ground(), List.of(), Work.QUIET);
        Body second = today.bodiesIn(new Envelope(120, 130, 20, 30)).get(0);
        Scene cleared =
                city.scene(all, new Variant(List.of(), Set.of(second.id())), city.ground(), List.of(), Work.QUIET);

        assertThat(requests).containsExactly(16, 16, 8);
        assertThat(today.bodies()).hasSize(40);
        assertThat(city.boxOf("at 110.0 10.0")).contains(second.bounds());
        assertThat(today.body(second.number())).contains(second);
        assertThat(cleared.body(second.number())).isEmpty();
    }

    /** The block appears 1.1° high. One sample is answered by a ray, and many by a sweep. */
    @ParameterizedTest
    @CsvSource({"1, 1, false, 0", "1500, 1, false, 0", "1500, 1.3, false, 1", "1, 1, true, 1"})
    void aDistantBuildingStopsALowRay(int count, double altitude, boolean demolished, float light) {
        Building far = block(-50, 1000, 50, 1020, 20);
        CityScenes city = new CityScenes(CityModel.of(UTM, BuildingLayer.of(List.of(far)))
                .withTerrain(Terrain.level(new Envelope(-100, 100, -100, 1100), 0)));
        double[] way = {0, Math.cos(Math.toRadians(altitude)), Math.sin(Math.toRadians(altitude))};
        Sky sky = new Sky(way, new double[] {1}, false, 0);
        CityScenes.Reach reach = city.reach(Plans.box(new Envelope(0, 2, 0, 1), 0), 0, sky);
        Variant variant = new Variant(List.of(), demolished ? Set.of(far.id()) : Set.of());
        Scene scene = city.scene(reach, variant, city.ground(), List.of(), Work.QUIET, 0);
        Samples samples = new Samples();
        IntStream.range(0, count).forEach(i -> samples.add(i / 1000.0, 0, 0.1, null, Scene.NOTHING, 0));

        assertThat(reach.tiles()).isEmpty();
        assertThat(Exposure.of(scene, samples, sky, Work.QUIET, Message.NONE)).containsOnly(light);
        assertThat(scene.nameOf(sky.obstacle(0, scene, samples, 0, new Ray()))).isEqualTo(light == 0 ? far.id() : "");
    }

    private static double exposure(Scene scene, Sky sky, double y, double z, double[] normal) {
        Samples one = new Samples();
        one.add(0, y, z, normal, Scene.NOTHING, 0);
        return Exposure.of(scene, one, sky, Work.QUIET, Message.NONE)[0];
    }

    @ParameterizedTest
    @CsvSource({"0, 39.62", "10, 35.35", "25, 27.31", "30, 24.36", "45, 15.37", "60, 7.42"})
    void theVerticalSkyComponentBeforeAnEndlessWall(double degrees, double percent) {
        Scene scene = scene(null, List.of(), block(-900, 5, 900, 6, 5 * Math.tan(Math.toRadians(degrees))));
        assertThat(exposure(scene, Criteria.overcast(), 0, 0, NORTH)).isCloseTo(percent, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.7071, 0.6180, 0.3820, 0.5",
        "1, 0.4472, 0.4142, 0.2929, 0.2952",
        "2, 0.2425, 0.2361, 0.1910, 0.1560"
    })
    void theSkyViewInACanyon(double aspect, double centre, double street, double wall, double solidAngle) {
        Scene scene =
                scene(null, List.of(), block(-900, 5, 900, 9, 10 * aspect), block(-900, -9, 900, -5, 10 * aspect));
        Sky sky = SkyView.sky(true);
        assertThat(exposure(scene, sky, 0, 0, null)).isCloseTo(centre, within(0.01));
        assertThat(exposure(scene, SkyView.sky(false), 0, 0, null)).isCloseTo(solidAngle, within(0.01));
        assertThat(IntStream.range(0, 40)
                        .mapToDouble(i -> exposure(scene, sky, i / 4.0 - 4.875, 0, null))
                        .average()
                        .orElseThrow())
                .isCloseTo(street, within(0.004));
        assertThat(IntStream.range(0, 40)
                        .mapToDouble(i -> exposure(scene, sky, -4.99, (i + 0.5) / 4 * aspect, NORTH))
                        .average()
                        .orElseThrow())
                .isCloseTo(wall, within(0.004));
    }

    @Test
    void anOpenSlopeSeesItsShareOfTheSky() {
        assertThat(exposure(scene(null, List.of()), SkyView.sky(true), 0, 0, new double[] {0, -0.5, Math.sqrt(0.75)}))
                .isCloseTo((1 + Math.sqrt(0.75)) / 2, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"1000, 0, 0.078", "5000, 0.13, 1.707", "10000, 0.142857, 6.727", "10000, 0.25, 5.886"})
    void theEarthCurvesAway(double distance, double k, double drop) {
        assertThat(Scene.sag(2 * distance, 0.5, k)).isCloseTo(drop, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0, 4515", "0.13, 4841"})
    void twoEyesSeeEachOtherUpToTwiceTheHorizon(double k, double horizon) {
        Scene sea = scene(Terrain.level(new Envelope(-100, 12_000, -100, 100), 0), List.of());
        double[] eye = {0, 0, 1.6};
        assertThat(sea.sees(eye, new double[] {2 * horizon - 20, 0, 1.6}, k, new Ray()))
                .isTrue();
        assertThat(sea.firstHit(eye, new double[] {2 * horizon + 20, 0, 1.6}, k, new Ray())
                        .obstacle())
                .isEqualTo(Scene.TERRAIN);
    }

    @Test
    void umep306AThinCrownCastsItsShadow() {
        Scene scene = scene(Terrain.level(new Envelope(-50, 50, -50, 50), 0), List.of(new Tree(0, 2.5, 2, 3, 1)));
        double slant = Math.sqrt(0.5);
        assertThat(scene.obstacleToward(0, 0, 0.01, 0, slant, slant, new Ray())).isEqualTo(Scene.TREE);
        assertThat(scene.obstacleToward(0, 0, 1, 0, 1, 0, new Ray())).isEqualTo(Scene.NOTHING);
    }

    @Property(tries = 8, seed = "5")
    void aMapAgreesWithSingleRaysOnAnyNumberOfThreads(@ForAll long seed) {
        Random random = new Random(seed);
        float[] heights = new float[36];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = random.nextFloat(6);
        }
        Scene scene = scene(
                new GridTerrain(0, 0, 12, 6, 6, heights),
                List.of(new Tree(30, 30, 2, 12, 4)),
                Stream.generate(() -> {
                            double x = random.nextInt(50);
                            double y = random.nextInt(50);
                            return block(x, y, x + 7.3, y + 5.1, random.nextDouble(8, 25));
                        })
                        .limit(6)
                        .toArray(Building[]::new));
        Geometry area = Plans.box(new Envelope(0, 60, 0, 60), 0);
        Samples samples = Sampler.cells(scene, Sampler.grid(area.getEnvelopeInternal(), 1.3), area, true, true, 0);
        Sky sky = Sky.dome(21, false, up -> 1).times(21);
        float[] map = Exposure.of(scene, samples, sky, new Work(3, Progress.NONE), Message.NONE);
        Ray ray = new Ray();
        long differing = IntStream.range(0, map.length)
                .filter(i -> Math.round(map[i])
                        != IntStream.range(0, 21)
                                .filter(k -> sky.obstacle(k, scene, samples, i, ray) == Scene.NOTHING)
                                .count())
                .count();
        assertThat(differing).isLessThanOrEqualTo(2);
        assertThat(Exposure.of(scene, samples, sky, Work.QUIET, Message.NONE)).isEqualTo(map);
    }

    @Test
    void contoursFollowARingMoreCloselyThanTheirGrid() {
        Grid grid = Sampler.grid(new Envelope(-30, 30, -30, 30), 1);
        Contours.Test ring = (x, y) -> Math.abs(Math.hypot(x, y) - 15) < 5;
        List<Polygon> found = Contours.of(grid, cell -> ring.at(grid.xOf(cell), grid.yOf(cell)), ring);
        assertThat(found).hasSize(1);
        assertThat(found.get(0).getNumInteriorRing()).isEqualTo(1);
        assertThat(found.get(0).getArea()).isCloseTo(Math.PI * 300, withinPercentage(0.3));
    }

    /** The sun at noon, over one place and over enough places for a sweep. */
    @ParameterizedTest
    @CsvSource({"52, 23, 0.15", "52, 0, 0.4", "52, -23, 0.65", "-35, 23, 0.65", "-35, -23, 0.15", "5, -23, 0.15"})
    void aSurveyedCrownPassesMoreLightInWinter(double latitude, double declination, double share) {
        Scene bare = scene(Terrain.level(new Envelope(-50, 50, -50, 50), 0), List.of());
        Scene scene = new Scene(
                bare, CityScenes.tile(List.of(new Tree(0, 0, 1, 21, 10).mesh(bare.ground()))), List.of(), latitude);
        double zenith = Math.toRadians(latitude - declination);
        double[] sun = {0, -Math.sin(zenith), Math.cos(zenith)};
        for (int count : new int[] {1, 1500}) {
            Samples samples = new Samples();
            samples.add(40, 0, 0.1, null, Scene.NOTHING, 0);
            for (int i = 0; i < count; i++) {
                samples.add(0.3 + i * 1e-3, -11 * sun[1] / sun[2], 0.1, null, Scene.NOTHING, 0);
            }
            float[] light =
                    Exposure.of(scene, samples, new Sky(sun, new double[] {1}, false, 0), Work.QUIET, Message.NONE);
            assertThat(light[0]).isEqualTo(1);
            assertThat((double) light[count]).isCloseTo(share, within(1e-6));
        }
    }
}
