package org.ridgeline.pipeline.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;

class OsmGroundTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=residential                       | STREET    | 6    | GROUND
            highway=primary,lanes=4,bridge=yes        | MAIN_ROAD | 13   | BRIDGE
            highway=primary,lanes=4,width=10 ft       | MAIN_ROAD | 3.05 | GROUND
            highway=service,width=900,layer=-1        | SERVICE   | 3.5  | GROUND
            highway=footway,tunnel=building_passage   | FOOTWAY   | 2.2  | TUNNEL
            highway=footway,covered=yes               | FOOTWAY   | 2.2  | TUNNEL
            highway=path,bicycle=designated,tunnel=no | CYCLEWAY  | 2.5  | GROUND
            railway=subway                            | RAIL      | 4    | TUNNEL
            railway=subway,bridge=viaduct             | RAIL      | 4    | BRIDGE
            waterway=stream,tunnel=culvert            | STREAM    | 2    | TUNNEL
            """)
    void aWayHasItsClassWidthAndGradeAndIsCutToTheArea(String tags, WayClass kind, double width, Grade grade) {
        assertThat(read(new Osm().line(tags, -900, 50, 900, 50)).all(Way.class))
                .singleElement()
                .satisfies(way -> {
                    assertThat(tuple(way.kind(), way.grade())).isEqualTo(tuple(kind, grade));
                    assertThat(way.width()).isCloseTo(width, within(0.01));
                    assertThat(way.axis().getLength()).isCloseTo(100, within(0.01));
                });
    }

    @Test
    void theOutskirtsHaveWhatShowsFromAfarAndNoSeaBeyondTheExtract() {
        Path file = new Osm()
                .line("highway=residential", 10, 10, 90, 10)
                .line("highway=primary,name=Far Road", 50, 50, 9000, 50)
                .line("highway=footway", 500, 0, 900, 0)
                .line("highway=primary,tunnel=yes", 500, 20, 900, 20)
                .node("natural=tree", 500, 500)
                .box("landuse=forest", 2000, 2000, 100, 100)
                .box("landuse=forest", 7000, 2000, 100, 100)
                .line("natural=coastline", -1000, 2000, -1000, 0)
                .node("", -1500, 0)
                .write(folder.resolve("region.osm"));
        List<GroundFeature> features = new ArrayList<>();
        try (MapFiles maps = MapFiles.open(List.of(file), null)) {
            maps.source(Osm.SYSTEM, new ArrayList<>(), Progress.NONE).read(Osm.AREA, () -> features::add);
        }
        Read all = new Read(features, List.of(), List.of());
        Read far =
                new Read(all.all(Outlying.class).stream().map(Outlying::feature).toList(), List.of(), List.of());

        assertThat(features).hasSize(2 + 3);
        assertThat(far.all(Way.class))
                .singleElement()
                .satisfies(road -> assertThat(road.axis().getLength()).isCloseTo(4050, within(0.1)));
        assertThat(far.area(CoverClass.WOOD)).isCloseTo(10_000, within(1.0));
        assertThat(far.area(CoverClass.WATER)).isBetween(500 * 2000.0, 520 * 2200.0);
    }

    @Test
    void aClosedStreetIsAnAreaOnlyIfItSaysSo() {
        Read read = read(new Osm()
                .box("highway=residential", 10, 10, 20, 20)
                .box("highway=pedestrian,area=yes,name=Markt", 50, 50, 20, 20));

        assertThat(read.all(Way.class)).hasSize(1);
        assertThat(read.area(CoverClass.SQUARE)).isCloseTo(400, within(0.01));
        assertThat(read.all(PlaceName.class)).extracting(PlaceName::name).containsExactly("Markt");
    }

    @Test
    void findsAWoodAroundTheAreaAndMendsARingThatCrossesItself() {
        Read read = read(new Osm()
                .box("landuse=forest", -2000, -2000, 4000, 4000)
                .ring("natural=water", 10, 10, 30, 30, 30, 10, 10, 30)
                .box("amenity=parking,building=yes", 50, 50, 9, 9));

        assertThat(read.area(CoverClass.WOOD)).isCloseTo(10_000, within(0.01));
        assertThat(read.area(CoverClass.WATER)).isCloseTo(200, within(0.01));
        assertThat(read.count(CoverClass.PARKING)).isZero();
    }

    @Test
    void readsTreesAndEachAddressOnce() {
        String address = "addr:street=Am Markt,addr:city=Ulm,addr:housenumber=";
        Read read = read(new Osm()
                .node("natural=tree,height=20,diameter_crown=9", 5, 5)
                .node(address + "1,shop=bakery", 12, 12)
                .box(address + "1;3,building=yes", 10, 10, 9, 9));

        assertThat(read.all(Tree.class))
                .extracting(Tree::ground, Tree::height, Tree::radius)
                .containsExactly(tuple(0.0, 20.0, 4.5));
        assertThat(read.all(Address.class))
                .extracting(Address::label)
                .containsExactly("Am Markt 1, Ulm", "Am Markt 3, Ulm");
    }

    private Read read(Osm osm) {
        return Read.of(Osm.SYSTEM, Osm.AREA, osm.write(folder.resolve("a.osm")));
    }
}
