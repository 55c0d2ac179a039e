package org.ridgeline.pipeline.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.terrain.Terrain;

class OsmTownTest {
    private static final Terrain LEVEL = Terrain.level(Osm.AREA, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height=10                                                | 10  | 2000   | map
            height=10,min_height=4                                   | 10  | 1200   | map
            height=10,roof:height=4,roof:shape=gabled                | 10  | 1600   | map
            height=10,roof:height=4,roof:shape=skillion              | 10  | 1600   | map
            height=10,roof:height=4,roof:shape=hipped                | 10  | 1533.3 | map
            height=10,roof:height=6,roof:shape=pyramidal             | 10  | 1200   | map
            height=10,roof:shape=unheard-of                          | 10  | 2000   | map
            building:levels=4                                        | 12  | 2400   | estimated
            building:levels=2,roof:levels=1,roof:shape=gabled        | 9   | 1500   | estimated
            building:levels=2,roof:angle=45,roof:shape=gabled        | 11  | 1700   | estimated
            height=tall,building:levels=-2                           | 9   | 1800   | estimated
            """)
    void raisesABuildingByItsTags(String tags, double top, double volume, String method) {
        Building building = build(new Osm().box("building=yes," + tags, 0, 0, 20, 10), LEVEL)
                .get(0);

        assertThat(building.bounds().maxZ()).isCloseTo(top, within(0.01));
        assertThat(Measures.of(building).volume()).isCloseTo(volume, within(1.0));
        assertThat(building.assessment()).extracting(Assessment::method).isEqualTo(method);
        assertThat(building.attributes()).containsEntry("height_estimated", method.equals("estimated"));
    }

    @ParameterizedTest
    @CsvSource({
        "roof:shape=gabled, 0 180",
        "'roof:shape=gabled,roof:orientation=across', 90 270",
        "'roof:shape=skillion,roof:direction=W', 270",
        "'roof:shape=skillion,roof:direction=176', 180"
    })
    void turnsTheRoof(String tags, String azimuths) {
        Building building = build(new Osm().box("building=yes,height=9," + tags, 0, 0, 20, 10), LEVEL)
                .get(0);

        assertThat(RoofMeasures.of(building).orElseThrow().faces())
                .extracting(face -> String.valueOf(Math.round(Objects.requireNonNull(face.azimuth())) % 360))
                .containsExactlyInAnyOrder(azimuths.split(" ", -1));
    }

    @Test
    void partsStandForTheirOutlineWithoutOverlapping() {
        List<Building> town = build(
                new Osm()
                        .box("building=yes,height=30", 0, 0, 20, 10)
                        .box("building:part=yes,height=6", 0, 0, 20, 10)
                        .box("building:part=yes,height=30", 0, 0, 10, 10),
                Terrain.level(Osm.AREA, 50));

        assertThat(town).hasSize(1);
        Measures measures = Measures.of(town.get(0));
        assertThat(measures.volume()).isCloseTo(3600, within(1.0));
        assertThat(measures.footprintArea()).isCloseTo(200, within(0.1));
        assertThat(measures.groundElevation()).isEqualTo(50);
    }

    @Test
    void anOutlineCarriesALoneTurret() {
        Building building = build(
                        new Osm()
                                .box("building=yes,height=30", 0, 0, 20, 10)
                                .box("building:part=yes,min_height=12,height=30", 2, 2, 5, 5),
                        LEVEL)
                .get(0);

        assertThat(Measures.of(building).volume()).isCloseTo(200 * 12 + 25 * 18, within(1.0));
    }

    @Test
    void guessesAHeightFromTheNeighbours() {
        Osm street = new Osm().box("building=yes", 0, 0, 15, 15).box("building=garage", 0, 20, 15, 15);
        IntStream.of(4, 5, 40)
                .forEach(levels -> street.box("building=yes,building:levels=" + levels, 20, 3 * levels, 10, 10));

        assertThat(build(street, LEVEL).subList(0, 2))
                .extracting(building -> building.bounds().maxZ())
                .containsExactly(15.0, 3.0);
    }

    @ParameterizedTest
    @EnumSource(RoofShape.class)
    void everyShapeGivesValidSolidsOnAnyOutline(RoofShape shape) {
        Random random = new Random(shape.name().hashCode());
        Osm osm = new Osm();
        for (int n = 0; n < 8; n++) {
            double[] xy = new double[2 * (4 + n)];
            for (int i = 0; i < xy.length; i += 2) {
                double radius = 4 + n * random.nextDouble();
                xy[i] = 40 * n + radius * Math.cos(2 * Math.PI * i / xy.length);
                xy[i + 1] = radius * Math.sin(2 * Math.PI * i / xy.length);
            }
            osm.ring("building=yes,height=15,roof:shape=" + shape.name().replace('_', '-'), xy);
        }

        assertThat(build(osm, LEVEL))
                .hasSize(8)
                .allMatch(building ->
                        Objects.requireNonNull(building.assessment()).quality() == Quality.CHECK);
    }

    @ParameterizedTest
    @CsvSource({"helsinki.osm.pbf, 400", "moscow.osm.pbf, 130", "sergiev-posad.osm, 20"})
    void makesRealTowns(String name, int least) {
        List<Building> town = build(TestData.path("ground/osm/" + name), LEVEL);

        assertThat(town).hasSizeGreaterThan(least);
        assertThat(town)
                .filteredOn(building ->
                        Objects.requireNonNull(building.assessment()).quality() == Quality.FALLBACK)
                .extracting(Building::id)
                .isEmpty();
    }

    @Test
    void refusesWhatIsNoTown() throws IOException {
        assertThatThrownBy(() -> build(new Osm().line("highway=path", 0, 0, 9, 9), LEVEL))
                .hasMessageContaining("without buildings");
        assertThatThrownBy(() ->
                        build(new Osm().box("building=yes", 0, 0, 9, 9).box("building=yes", 70_000, 0, 9, 9), LEVEL))
                .hasMessageContainingAll("60 km", "Cut the town out");
        Path country = Files.writeString(folder.resolve("country.osm.pbf"), "......OSMHeader");
        try (RandomAccessFile sparse = new RandomAccessFile(country.toFile(), "rw")) {
            sparse.setLength(60_000_000);
        }
        assertThatThrownBy(() -> build(country, LEVEL)).hasMessageContainingAll("50 MB", "Cut the town out");
    }

    @Test
    void roofsOfOneHeightDoNotOverlap() {
        List<Building> town = build(
                new Osm()
                        .box("building=yes,height=9", 0, 0, 20, 10)
                        .box("building=yes,height=9", 15, 0, 10, 10)
                        .box("building=yes,height=9", 15, 0, 10, 10)
                        .box("building=yes,height=12", 50, 0, 20, 10)
                        .box("building:part=yes,height=12,min_height=6", 50, 0, 20, 10)
                        .box("building:part=yes,height=12", 50, 0, 10, 10),
                LEVEL);

        assertThat(town)
                .extracting(building -> Math.round(Measures.of(building).volume()))
                .containsExactly(15 * 10 * 9L, 10 * 10 * 9L, 10 * 10 * (12 + 6L));
    }

    @Test
    void aNewerExtractTellsWhatIsGoneUnlessItIsASelection() {
        Path file = new Osm()
                .box("building=yes", 0, 0, 10, 10)
                .box("building=yes", 80, 80, 10, 10)
                .box("building=yes", 500, 0, 10, 10)
                .write(folder.resolve("newer.osm"));
        Map<String, Coordinate> earlier = new HashMap<>(Map.of(
                "way-1", new Coordinate(Osm.EAST + 5, Osm.NORTH + 5),
                "demolished", new Coordinate(Osm.EAST + 50, Osm.NORTH + 50),
                "beyond", new Coordinate(Osm.EAST + 90, Osm.NORTH + 5)));
        try (MapFiles maps = MapFiles.open(List.of(file), null)) {
            OsmTown town = new OsmTown(maps, Osm.SYSTEM, Osm.AREA);

            assertThat(town.goneAmong(earlier)).containsExactly("demolished");
            List.of(20, 30, 40)
                    .forEach(at -> earlier.put("house-" + at, new Coordinate(Osm.EAST + at, Osm.NORTH + at)));
            assertThat(town.goneAmong(earlier)).isEmpty();
        }
    }

    private List<Building> build(Osm osm, Terrain terrain) {
        return build(osm.write(folder.resolve("a.osm")), terrain);
    }

    private static List<Building> build(Path file, Terrain terrain) {
        List<Building> town = new ArrayList<>();
        try (MapFiles maps = MapFiles.open(List.of(file), null)) {
            new OsmTown(maps, null).build(terrain, 2, town::add, new ArrayList<>(), Progress.NONE);
        }
        assertThat(town.stream().flatMap(Building::shapes).filter(Shape::solid))
                .allMatch(solid -> SolidValidator.problem(solid).isEmpty());
        return town;
    }
}
