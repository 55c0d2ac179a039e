package org.ridgeline.generalise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.generalise.Models.box;
import static org.ridgeline.generalise.Models.flat;
import static org.ridgeline.generalise.Models.house;
import static org.ridgeline.generalise.Models.outline;
import static org.ridgeline.generalise.Models.terrace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.SolidValidator;

/** Each operator's promise, and what holds for all of them together. */
class OperatorsTest {
    private static List<Generalised> apply(int scale, String operators, List<Building> buildings) {
        return Models.drawn(new Generaliser(Scale.of(scale), Operator.parse(operators)), buildings);
    }

    private static List<Building> all(List<Building> first, List<Building> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Shape shape(Generalised drawn) {
        return drawn.building().parts().get(0).finest();
    }

    @Test
    void aBareFootprintNeverStandsForAHouse() {
        Building yard = Models.of(
                "yard", new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(box(0, 0, 60, 60), 0)))));
        List<Building> both = List.of(yard, Models.of("shed", flat(box(63, 20, 3, 3), 2.5)));
        for (String operators : List.of("classify", "enlarge,displace")) {
            assertThat(apply(50_000, operators, both))
                    .extracting(Generalised::members)
                    .containsExactly(List.of("shed"), List.of("yard"));
        }
    }

    @Test
    void aBuildingWithAStrayVertexIsLeftAsItIs() {
        Building stray =
                Models.of("stray", flat(Models.polygon(0, 0, 3010, 3000, 3010, 3010, 3005, 3010.2, 3000, 3010), 9));
        assertThat(Sketch.of(stray)).isEmpty();
        assertThat(new Generaliser(Scale.of(2000))
                        .simplified(stray)
                        .parts()
                        .get(0)
                        .finest()
                        .surfaces())
                .containsExactlyElementsOf(stray.parts().get(0).finest().surfaces());
    }

    @Test
    void oneFailingBuildingLeavesTheOthersGeneralised() {
        Polygon square = box(500, 0, 10, 10);
        Polygon failing = new Polygon(square.getExteriorRing(), null, Rings.FACTORY) {
            @Override
            public double getArea() {
                throw new IllegalStateException("no area");
            }
        };
        List<Sketch> sketches = new ArrayList<>(Models.sketches(terrace("a", 0, 0, 4)));
        sketches.add(new Sketch("bad", failing, 0, 6, 6, RoofType.FLAT, 0, Use.OUTBUILDING, null, null, Quality.GOOD));
        List<Figure> figures = new Generaliser(Scale.of(10_000)).arrange(sketches);
        assertThat(figures)
                .hasSizeLessThan(5)
                .flatExtracting(Figure::members)
                .extracting(Sketch::id)
                .containsExactlyInAnyOrder("a0", "a1", "a2", "a3", "bad");
        Shape block = Drawing.boxes(figures.get(figures.size() - 1)).get(0);
        assertThat(SolidValidator.problem(block)).isEmpty();
        assertThat(block.volume()).isCloseTo(600, within(0.01));
        assertThatThrownBy(() -> Fallback.attempt(
                        "a",
                        () -> {
                            throw new CancellationException();
                        },
                        () -> 0))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theScaleSetsTheDistanceAndTheOperators() {
        assertThat(Scale.of(10_000).distance()).isEqualTo(5);
        assertThat(Operator.at(Scale.of(2000))).containsExactly(Operator.SIMPLIFY);
        assertThat(Operator.at(Scale.of(25_000))).containsExactly(Operator.values());
        assertThat(Stream.of("10000", "10,000", "1:10 000", " 1 : 10.000", "1/10'000", "10000.0"))
                .allMatch(text -> Scale.parse(text, "scale").denominator() == 10_000);
        for (String text : List.of("", "0", "-5", "2:1000", "NaN", "10,00", "1e400")) {
            assertThatThrownBy(() -> Scale.parse(text, "scale")).isInstanceOf(InputException.class);
        }
        assertThat(Operator.parse("Symbolize, simplify")).containsExactly(Operator.SIMPLIFY, Operator.SYMBOLISE);
    }

    @Test
    void aggregationMakesTerracesOfLikeHeight() {
        List<Building> row = all(terrace("a", 0, 0, 5), List.of(Models.of("tall", flat(box(30, 0, 12, 10), 24))));
        List<Generalised> drawn = apply(10_000, "aggregate", row);
        assertThat(drawn).extracting(g -> g.members().size()).containsExactly(5, 1);
        assertThat(outline(drawn.get(0)).getArea()).isCloseTo(300, within(1.0));
        assertThat(shape(drawn.get(0)).volume()).isCloseTo(300 * 8, within(10.0));
    }

    @Test
    void thenBlocksWithTheirCourtyards() {
        List<Building> ring = new ArrayList<>(all(terrace("s", 0, 0, 10), terrace("n", 0, 50, 10)));
        ring.add(Models.of("west", flat(box(0, 10, 10, 40), 20)));
        ring.add(Models.of("east", flat(box(50, 11, 10, 38), 12)));
        List<Generalised> drawn = apply(25_000, "aggregate", ring);
        assertThat(drawn).singleElement().satisfies(block -> {
            assertThat(block.members()).hasSize(22);
            assertThat(((Polygon) outline(block)).getNumInteriorRing()).isEqualTo(1);
            assertThat(outline(block).getArea()).isCloseTo(60 * 60 - 40 * 40, within(20.0));
        });
    }

    @Test
    void andNeverAcrossAStreet() {
        List<Building> street = all(terrace("s", 0, 0, 20), terrace("n", 0, 14, 20));
        for (int scale : new int[] {5000, 10_000, 25_000, 40_000}) {
            assertThat(apply(scale, "aggregate", street))
                    .hasSize(2)
                    .noneMatch(drawn -> outline(drawn).intersects(box(0, 10.1, 120, 3.8)));
        }
    }

    @Test
    void aTerraceStaysClosedAcrossTheBorderOfTwoTerritories() {
        List<Building> west = new ArrayList<>(terrace("w", 170, 100, 4));
        west.add(house("w-deep", 194, 99, 6, 13));
        Generaliser generaliser = new Generaliser(Scale.of(10_000));
        Figure figure = generaliser
                .arrange(
                        Models.sketches(west), new Territory(new Envelope(0, 200, 0, 200), List.of(), GroundCover.NONE))
                .get(0);
        assertThat(figure.members()).hasSize(5);
        assertThat(figure.outline().buffer(0.03).covers(box(194, 99, 6, 13))).isTrue();
    }

    @Test
    void classificationGivesTypicalRoofsAndUses() {
        Building mansard = Models.of(
                "mansard",
                new RoofPlan.Face(box(0, 0, 14, 3), new Plane(0, 0, 5, 0, 1.2)),
                flat(box(0, 3, 14, 3), 8.6),
                new RoofPlan.Face(box(0, 6, 14, 3), new Plane(0, 9, 5, 0, -1.2)));
        Building works = Models.of("works", flat(box(40, 0, 30, 12), 7), flat(box(40, 12, 30, 12), 8));
        List<Generalised> drawn = apply(10_000, "classify", List.of(mansard, works));
        assertThat(drawn).extracting(g -> g.assessment().roofType()).containsExactly(RoofType.GABLE, RoofType.FLAT);
        assertThat(drawn).extracting(Generalised::use).containsExactly(Use.HOUSE, Use.HALL);
        assertThat(drawn).extracting(g -> shape(g).surfaces().size()).containsExactly(7, 6);
    }

    @Test
    void andDrawsARowOfHousesAsFewerThatSpanIt() {
        List<Building> row = IntStream.range(0, 13)
                .mapToObj(i -> house("h" + (10 + i), 13 * i, 0, 9, 8))
                .toList();
        List<Generalised> drawn = apply(25_000, "classify", row);
        assertThat(drawn)
                .extracting(g -> outline(g).getEnvelopeInternal().getMinX())
                .containsExactly(0.0, 26.0, 52.0, 78.0, 104.0, 130.0, 156.0);
        assertThat(drawn).flatExtracting(Generalised::members).hasSize(13);
    }

    @Test
    void enlargementBringsSmallBuildingsToTheLegibleSize() {
        List<Building> buildings = List.of(
                Models.church("church", 0, 0),
                house("hut", 100, 0, 6, 4),
                Models.of("large", flat(box(200, 0, 20, 20), 9)));
        List<Generalised> drawn = apply(25_000, "enlarge", buildings);
        assertThat(outline(drawn.get(0)).getArea()).isCloseTo(445, within(1.0));
        assertThat(outline(drawn.get(1)).getArea()).isCloseTo(12.5 * 12.5, within(1.0));
        assertThat(outline(drawn.get(1)).getCentroid().getX()).isCloseTo(103, within(0.01));
        assertThat(outline(drawn.get(2)).getArea()).isCloseTo(400, within(0.01));
    }

    @Test
    void displacementMovesTheSmallerOfTwoAndKeepsItsShape() {
        List<Generalised> drawn =
                apply(25_000, "displace", List.of(house("large", 0, 0, 30, 12), house("small", 31, 0, 9, 8)));
        assertThat(outline(drawn.get(0)).getEnvelopeInternal()).isEqualTo(new Envelope(0, 30, 0, 12));
        assertThat(outline(drawn.get(1)).distance(outline(drawn.get(0)))).isCloseTo(5, within(0.01));
        assertThat(shape(drawn.get(1)).volume()).isCloseTo(72 * 7.6, within(0.1));
    }

    @Test
    void symbolisationDrawsEachKindOfLandmarkAndNothingElse() {
        List<Building> buildings = List.of(
                Models.church("a", 0, 0),
                Models.of("b", flat(box(100, 0, 20, 20).union(box(105, -3, 10, 26)), 80)),
                Models.of("c", flat(box(200, 0, 100, 60), 12)),
                house("d", 400, 0, 9, 8));
        List<Generalised> drawn = apply(50_000, "symbolise", buildings);
        assertThat(drawn)
                .extracting(Generalised::landmark)
                .containsExactly(Landmark.Kind.STEEPLE, Landmark.Kind.HIGH_RISE, Landmark.Kind.HALL, null);
        assertThat(drawn)
                .extracting(g -> shape(g).surfaces(SurfaceType.ROOF).size())
                .containsExactly(6, 4, 4, 2);
        assertThat(drawn).allMatch(g -> outline(g).getNumPoints() == 5);
        Bounds spire = shape(drawn.get(0)).surfaces(SurfaceType.ROOF).get(5).bounds();
        assertThat(spire.maxZ()).isCloseTo(40, within(0.01));
        assertThat(spire.centreX()).as("at the west end").isLessThan(8);
    }

    @Test
    void anAttributeCanMakeALandmark() {
        Building chapel = house("chapel", 0, 0, 12, 8);
        Building named = new Building("chapel", Map.of("Building", "Church"), chapel.parts(), null);
        assertThat(Sketch.of(chapel).orElseThrow().landmark()).isNull();
        assertThat(Sketch.of(named).orElseThrow().landmark()).isNotNull();
    }

    @Property(tries = 25, seed = "4")
    void anyTownKeepsEveryBuildingOnceItsSolidsValidAndItsGapsOpen(@ForAll long seed) {
        Random random = new Random(seed);
        List<Building> town = new ArrayList<>();
        for (int row = 0; row < 4; row++) {
            for (double x = 0, width; x < 120; x += width + (random.nextBoolean() ? 0 : 12 * random.nextDouble())) {
                width = 3 + random.nextInt(12);
                town.add(house("b" + town.size(), x, 24 * row + random.nextInt(3), width, 4 + random.nextInt(13)));
            }
        }
        Scale scale = new Scale(8 + 20 * random.nextDouble());
        List<Generalised> drawn = Models.drawn(new Generaliser(scale), town);

        assertThat(drawn)
                .flatExtracting(Generalised::members)
                .containsExactlyInAnyOrderElementsOf(
                        town.stream().map(Building::id).toList());
        for (int i = 0; i < drawn.size(); i++) {
            drawn.get(i)
                    .building()
                    .shapes()
                    .forEach(solid -> assertThat(SolidValidator.problem(solid)).isEmpty());
            for (int j = 0; j < i; j++) {
                assertThat(outline(drawn.get(i)).distance(outline(drawn.get(j))))
                        .isGreaterThan(0.97 * scale.minimumGap());
            }
        }
        Collections.shuffle(town, random);
        assertThat(Models.drawn(new Generaliser(scale), town).stream().map(Models::outline))
                .containsExactlyElementsOf(drawn.stream().map(Models::outline).toList());
    }
}
