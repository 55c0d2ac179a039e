package org.ridgeline.generalise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.generalise.Models.box;
import static org.ridgeline.generalise.Models.flat;
import static org.ridgeline.generalise.Models.house;
import static org.ridgeline.generalise.Models.terrace;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.solid.SolidValidator;

/** Built-up areas, the ground that bounds them, and what is too small to be seen. */
class SmallScalesTest {
    /** Villas of 10 by 8 m, on plots of 22 m. */
    private static List<Building> suburb(String name, double x, int side) {
        return IntStream.range(0, side * side)
                .mapToObj(i -> house(name + i, x + 22 * (i % side), 22 * Math.floorDiv(i, side), 10, 8))
                .toList();
    }

    private static GroundCover road(WayClass kind, Grade grade, double... xy) {
        Coordinate[] axis = {new Coordinate(xy[0], xy[1]), new Coordinate(xy[2], xy[3])};
        return GroundCover.of(List.of(new Way(kind, Rings.FACTORY.createLineString(axis), 6, grade, "")), List.of());
    }

    private static List<Figure> arranged(int scale, List<Building> buildings, GroundCover cover) {
        return new Generaliser(Scale.of(scale)).arrange(Models.sketches(buildings), Territory.everywhere(cover));
    }

    @Test
    void villasBecomeOneAreaAtTheirMeanHeightAndATowerRisesFromItSlim() {
        List<Building> town = new ArrayList<>(suburb("v", 0, 10));
        town.add(Models.of("tower", flat(box(100, 100, 9, 9), 70)));
        List<Generalised> drawn = Models.drawn(new Generaliser(Scale.of(100_000)), town);

        assertThat(drawn).extracting(each -> each.members().size()).containsExactly(1, 100);
        assertThat(drawn.get(0).building().bounds().maxZ()).isEqualTo(70);
        assertThat(drawn.get(0).building().bounds().envelope().maxExtent()).isLessThan(20);
        assertThat(drawn.get(1).building().bounds().maxZ())
                .isCloseTo(Models.sketches(town).get(0).level(), within(0.01));
        assertThat(Models.outline(drawn.get(1)).covers(box(5, 5, 195, 195))).isTrue();
        assertThat(box(-15, -15, 240, 240).covers(Models.outline(drawn.get(1)))).isTrue();
    }

    @Test
    void onlyTheRoadsThatAScaleDrawsDivideAnArea() {
        List<Building> town = suburb("v", 0, 10);
        assertThat(arranged(100_000, town, road(WayClass.MAIN_ROAD, Grade.GROUND, 104, -99, 104, 300)))
                .hasSize(2)
                .noneMatch(figure -> figure.outline().intersects(box(90, 0, 28, 200)));
        assertThat(arranged(100_000, town, road(WayClass.STREET, Grade.GROUND, 104, -99, 104, 300)))
                .hasSize(1);
        assertThat(arranged(100_000, town, road(WayClass.MAIN_ROAD, Grade.TUNNEL, 104, -99, 104, 300)))
                .hasSize(1);
    }

    @Test
    void aMappedAlleyStaysOpenAndIsWidened() {
        List<Building> rows = Stream.concat(terrace("s", 0, 0, 20).stream(), terrace("n", 0, 12.5, 20).stream())
                .toList();
        assertThat(arranged(25_000, rows, GroundCover.NONE)).hasSize(1);
        assertThat(arranged(25_000, rows, road(WayClass.STREET, Grade.GROUND, -20, 11.25, 140, 11.25)))
                .hasSize(2)
                .noneMatch(figure -> figure.outline().intersects(box(0, 9.1, 120, 4.3)))
                .allMatch(figure -> figure.applied().containsAll(Set.of(Operator.AGGREGATE, Operator.DISPLACE)));
    }

    @Test
    void anAreaRunsOnAcrossABorder() {
        List<Sketch> west = Models.sketches(suburb("w", -214, 10));
        List<Sketch> east = Models.sketches(suburb("e", 6, 10));
        Generaliser generaliser = new Generaliser(Scale.of(50_000));
        Geometry both = Overlay.union(Stream.of(
                        generaliser.arrange(
                                west, new Territory(new Envelope(-999, 0, -999, 999), east, GroundCover.NONE)),
                        generaliser.arrange(
                                east, new Territory(new Envelope(0, 999, -999, 999), west, GroundCover.NONE)))
                .flatMap(List::stream)
                .map(Figure::outline)
                .toList());
        assertThat(Overlay.polygons(Overlay.difference(box(-50, 10, 100, 180), both)))
                .isEmpty();
    }

    @Property(tries = 20, seed = "21")
    void everyBuildingIsInOneValidFigureAndNothingIsTooSmall(@ForAll long seed) {
        Random random = new Random(seed);
        List<Building> town = IntStream.range(0, 80)
                .filter(i -> random.nextInt(4) > 0)
                .mapToObj(i -> Models.of(
                        "b" + i,
                        flat(
                                box(
                                        12 * (i % 10),
                                        12 * Math.floorDiv(i, 10),
                                        1 + random.nextInt(12),
                                        1 + random.nextInt(12)),
                                3 + random.nextInt(20))))
                .toList();
        for (int denominator : new int[] {5000, 10_000, 50_000, 250_000}) {
            Scale scale = Scale.of(denominator);
            List<Generalised> drawn = Models.drawn(new Generaliser(scale), town);
            assertThat(drawn.stream().flatMap(each -> each.members().stream()))
                    .containsExactlyInAnyOrderElementsOf(
                            town.stream().map(Building::id).toList());
            assertThat(drawn.stream().flatMap(each -> each.building().shapes())).allSatisfy(shape -> {
                assertThat(SolidValidator.problem(shape)).isEmpty();
                double least = scale.showsAreas() ? 0 : 0.97 * scale.legibleSize() * scale.legibleSize();
                List<double[]> floor = shape.surfaces(SurfaceType.GROUND).get(0).rings();
                assertThat(floor).allMatch(ring -> Rings.length(Rings.areaVector(List.of(ring))) > least);
            });
        }
    }

    @Test
    void steppedBlocksKeepAStoreysStepAndTheVolumeButNoChimney() {
        Building building = Models.of(
                "b",
                flat(box(0, 0, 10, 10), 12),
                flat(box(10, 0, 10, 5), 4),
                flat(box(10, 5, 10, 5), 5),
                flat(box(20, 0, 1, 1), 9));
        BuildingPart part = SteppedBlocks.of(building).parts().get(0);
        assertThat(part.shapes()).containsOnlyKeys(Lod.LOD1_3);
        assertThat(part.finest().surfaces(SurfaceType.ROOF))
                .extracting(roof -> Math.round(10 * roof.bounds().maxZ()))
                .containsExactlyInAnyOrder(120L, 45L);
        assertThat(part.finest().volume())
                .isCloseTo(building.parts().get(0).finest().volume(), within(0.2));
    }
}
