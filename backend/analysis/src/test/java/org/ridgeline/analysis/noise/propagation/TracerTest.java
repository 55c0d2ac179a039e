package org.ridgeline.analysis.noise.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineSegment;

class TracerTest {
    private static final Soil HARD = new GridSoil(
            new GridSoil.Nodes(-1000, -1000, 2000, 2, 2, new float[4]),
            new GridSoil.Cells(0, 0, 1, 0, 0, new byte[0]),
            0);
    private static final Emitter ROAD =
            new Emitter(new double[] {-200, 0, Double.NaN, 200, 0, Double.NaN}, 0.05, 0, Emitter.Directivity.EVEN, 1);
    private static final double[] POWER = {1e6, 1e6, 1e6, 1e6, 1e6, 1e6, 0, 0};

    private static Obstacle block(double west, double south, double east, double north, double top, int states) {
        return new Obstacle(
                List.of(new double[] {west, south, top, east, south, top, east, north, top, west, north, top}),
                true,
                DoubleStream.generate(() -> 0.9).limit(Bands.COUNT).toArray(),
                states);
    }

    private static Emitter pump(double x, double y) {
        return new Emitter(new double[] {x, y, 1}, 0, 0, Emitter.Directivity.EVEN, 1);
    }

    private static Attenuations trace(
            List<Obstacle> obstacles, Emitter source, Receiver receiver, int reflections, boolean exact) {
        Soundscape scape = new Soundscape(
                obstacles,
                HARD,
                List.of(source),
                new Soundscape.Settings(800, reflections, true, Bands.air(10, 70), exact));
        return new Tracer(scape, new Walls(obstacles, HARD)).trace(receiver);
    }

    private static Receiver at(double x, double y, double... elevations) {
        return new Receiver(x, y, elevations, false);
    }

    private static double level(Attenuations heard, int storey, boolean variant) {
        return Bands.decibels(Arrays.stream(heard.heard(storey, variant, (emitter, state) -> POWER, new double[] {0.5}))
                .sum());
    }

    private static List<Obstacle> town(Random random) {
        List<Obstacle> blocks = new ArrayList<>();
        for (int x = -150; x < 150; x += 25) {
            for (int y : new int[] {-45, -20, 10, 40, 70}) {
                blocks.add(block(x, y, x + 12 + random.nextInt(12), y + 10, 5 + random.nextInt(12), States.BOTH));
            }
        }
        return blocks;
    }

    @Test
    void theAirAbsorbsAsIso9613Has() {
        assertThat(Arrays.stream(Bands.air(10, 70))
                        .map(perMetre -> 1000 * perMetre)
                        .toArray())
                .containsExactly(new double[] {0.12, 0.41, 1.04, 1.93, 3.66, 9.66, 32.77, 116.88}, within(0.01));
    }

    /** A dyke 5 m high, whose crest runs from 22.3 to 27.4 m, on a grid of 0.5 m. */
    @Test
    void aCrestIsFoundBetweenTheSamples() {
        float[] heights = new float[2 * 121];
        for (int node = 0; node < heights.length; node++) {
            double x = node % 121 * 0.5;
            heights[node] = (float) Math.max(0, Math.min(5, 5 + Math.min(x - 22.3, 27.4 - x) / 2));
        }
        Soil dyke = new GridSoil(
                new GridSoil.Nodes(0, 0, 0.5, 121, 2, heights), new GridSoil.Cells(0, 0, 1, 0, 0, new byte[0]), 0);
        Section section = new Section(new Walls(List.of(), dyke), dyke, true);
        section.cut(new double[] {0, 0, 60, 0}, 2);

        assertThat(Arrays.copyOf(section.terrain.at, section.terrain.size))
                .containsExactly(new double[] {0, 12.3, 22.3, 27.4, 37.4, 60}, within(0.01));
    }

    @Test
    void aFacadeIsNotHeardInItsOwnReflection() {
        List<Obstacle> house = List.of(block(-200, 20, 200, 30, 20, States.BOTH));
        double free = level(trace(List.of(), ROAD, at(0, 19.9, 4), 1, false), 0, false);

        assertThat(level(trace(house, ROAD, new Receiver(0, 19.9, new double[] {4}, true), 1, false), 0, false))
                .isCloseTo(free, within(0.01));
        assertThat(level(trace(house, ROAD, at(0, 19.9, 4), 1, false), 0, false))
                .isCloseTo(free + Bands.decibels(1.9), within(0.1));
    }

    /** The pump's images lie 20, 40 and 60 m across the street, on both sides. */
    @Test
    void eachOrderOfReflectionAddsItsImagesInAStreet() {
        List<Obstacle> street =
                List.of(block(-40, -20, 40, -10, 60, States.BOTH), block(-40, 10, 40, 20, 60, States.BOTH));
        double direct = level(trace(street, pump(0, 0), at(20, 0, 1), 0, false), 0, false);
        double power = 1;
        for (int order = 1; order <= 3; order++) {
            power += 2 * Math.pow(0.9, order) / (1 + order * order);
            assertThat(level(trace(street, pump(0, 0), at(20, 0, 1), order, false), 0, false) - direct)
                    .isCloseTo(Bands.decibels(power), within(0.1));
        }
    }

    @Test
    void noSoundSlipsBetweenTheHousesOfATerrace() {
        List<Obstacle> houses = new ArrayList<>();
        for (int x = -40; x < 40; x += 8) {
            houses.add(block(x, 10, x + 8, 20, 9, States.BOTH));
        }
        assertThat(level(trace(houses, pump(3, 0), at(3, 30, 2), 0, false), 0, false))
                .isCloseTo(
                        level(
                                trace(
                                        List.of(block(-40, 10, 40, 20, 9, States.BOTH)),
                                        pump(3, 0),
                                        at(3, 30, 2),
                                        0,
                                        false),
                                0,
                                false),
                        within(0.02));
    }

    @Test
    void aSourceIndoorsIsNotHeardAndOneOnTheRoofIs() {
        List<Obstacle> hall = List.of(block(-10, -10, 10, 10, 6, States.BOTH));
        Emitter fan = new Emitter(new double[] {0, 0, 7}, 0, 0, Emitter.Directivity.EVEN, 1);

        assertThat(level(trace(hall, pump(0, 0), at(40, 0, 12), 0, false), 0, false))
                .isInfinite();
        assertThat(level(trace(hall, fan, at(40, 0, 12), 0, false), 0, false)).isBetween(25.0, 29.0);
    }

    @Property(tries = 12, seed = "25")
    void aSampleOfThePathsComesCloseToAllOfThem(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> town = town(random);
        Receiver yard = at(random.nextDouble(-100, 100), 25 + 30 * random.nextInt(2), 4);
        assertThat(level(trace(town, ROAD, yard, 1, false), 0, false))
                .isCloseTo(level(trace(town, ROAD, yard, 1, true), 0, false), within(0.5));
    }

    /** Through its gate, it sees a narrow gable that mirrors a distant road. The road behind its wall is far nearer. */
    @Test
    void aCourtyardHearsTheOneReflectionThatComesThroughItsGate() {
        double[] all = DoubleStream.generate(() -> 1).limit(Bands.COUNT).toArray();
        double[] wall = {10, 1, 50, 10, 10, 50, -10, 10, 50, -10, -10, 50, 10, -10, 50, 10, -1, 50};
        Obstacle yard = new Obstacle(List.of(wall), false, new double[Bands.COUNT], States.BOTH);
        Obstacle gable = new Obstacle(List.of(new double[] {39, -1, 30, 41, 1, 30}), false, all, States.BOTH);
        for (double north = 350; north < 500; north += 15) {
            double[] line = {-40, -200, Double.NaN, -40, north, Double.NaN, 300, north, Double.NaN};
            Emitter road = new Emitter(line, 0.05, 0, Emitter.Directivity.EVEN, 1);
            double exact = level(trace(List.of(yard, gable), road, at(0, 0, 4), 1, true), 0, false);

            assertThat(exact).isGreaterThan(0.6 + level(trace(List.of(yard), road, at(0, 0, 4), 1, true), 0, false));
            assertThat(level(trace(List.of(yard, gable), road, at(0, 0, 4), 1, false), 0, false))
                    .isCloseTo(exact, within(0.3));
        }
    }

    @Test
    void aDenseTownsDistantWallsAreThinnedOutWithoutBias() {
        Random random = new Random(28);
        List<Obstacle> town = new ArrayList<>();
        for (int i = 0; i < 3600; i++) {
            int row = i / 60;
            double x = i % 60 * 10 - 300;
            double y = row * 10 - 300 + (row < 30 ? -5 : 5);
            town.add(block(x, y, x + 6, y + 6, 4 + random.nextInt(12), States.BOTH));
        }
        Receiver yard = at(8, 153, 4);
        assertThat(level(trace(town, ROAD, yard, 1, false), 0, false))
                .isCloseTo(level(trace(town, ROAD, yard, 1, true), 0, false), within(0.5));
    }

    @Property(tries = 12, seed = "26")
    void twoStatesAndSeveralStoreysAtOnceGiveWhatEachGivesAlone(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> today = town(random);
        double x = random.nextDouble(-100, 100);
        List<Obstacle> both = new ArrayList<>(today);
        both.add(block(x - 20, 4, x + 20, 5, 8, States.VARIANT));
        List<Obstacle> built = new ArrayList<>(today);
        built.add(block(x - 20, 4, x + 20, 5, 8, States.BOTH));
        Attenuations together = trace(both, ROAD, at(x, 25, 1.5, 10.5), 1, true);

        assertThat(level(together, 0, false))
                .isCloseTo(level(trace(today, ROAD, at(x, 25, 1.5), 1, true), 0, false), within(0.02));
        assertThat(level(together, 1, true))
                .isCloseTo(level(trace(built, ROAD, at(x, 25, 10.5), 1, true), 0, true), within(0.02));
    }

    @Property(tries = 20, seed = "29")
    void theWedgesFindEveryMirrorThatShowsAPlace(@ForAll long seed) {
        Random random = new Random(seed);
        Walls walls = new Walls(town(random), HARD);
        Receiver receiver = at(random.nextDouble(-700, 700), random.nextDouble(-700, 700), 4);
        Mirror[] mirrors = Arrays.stream(walls.mirrors)
                .mapToObj(face -> Mirror.of(walls, face, receiver, null, 0.001))
                .filter(Objects::nonNull)
                .toArray(Mirror[]::new);
        Wedges everyThird = new Wedges(mirrors, 1, 3);
        for (int place = 0; place < 200; place++) {
            double x = random.nextDouble(-800, 800);
            double y = random.nextDouble(-800, 800);
            List<Integer> found = new ArrayList<>();
            everyThird.showing(x, y, found::add);

            assertThat(found)
                    .isEqualTo(IntStream.range(0, mirrors.length)
                            .filter(i -> i % 3 == 1 && mirrors[i].shows(x, y))
                            .boxed()
                            .toList());
        }
    }

    @Property(tries = 100, seed = "27")
    void theGridFindsEveryWallThatALineCrosses(@ForAll long seed) {
        Random random = new Random(seed);
        List<Obstacle> fences = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            fences.add(new Obstacle(
                    List.of(random.doubles(6, -100, 100).toArray()), false, new double[Bands.COUNT], States.BOTH));
        }
        Walls walls = new Walls(fences, HARD);
        double[] ends = random.doubles(4, -200, 200).toArray();
        LineSegment line = new LineSegment(ends[0], ends[1], ends[2], random.nextInt(4) == 0 ? ends[1] : ends[3]);
        Set<Integer> found = new TreeSet<>();
        walls.cross(
                line.p0.x,
                line.p0.y,
                (line.p1.x - line.p0.x) / line.getLength(),
                (line.p1.y - line.p0.y) / line.getLength(),
                line.getLength(),
                walls.new Search(),
                (face, distance, top, entering) -> found.add(face));
        for (int face = 0; face < 30; face++) {
            double[] top = fences.get(face).lines().get(0);
            assertThat(found.contains(face))
                    .isEqualTo(line.intersection(new LineSegment(top[0], top[1], top[3], top[4])) != null);
        }
    }
}
