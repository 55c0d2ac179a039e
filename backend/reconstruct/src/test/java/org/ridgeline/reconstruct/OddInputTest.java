package org.ridgeline.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.Scene.HIP;
import static org.ridgeline.reconstruct.Scene.RECTANGLE;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.solid.SelfIntersections;
import org.ridgeline.model.solid.SolidValidator;

class OddInputTest {
    @Test
    void aBowTieIsRepairedIntoTwoParts() {
        Building building = new Scene("POLYGON((0 0, 10 10, 10 0, 0 10, 0 0))")
                .scan(8, (x, y) -> 4)
                .build();
        assertThat(building.parts()).hasSize(2);
        assertThat(building.assessment().reason()).asString().contains("repaired");
        assertThat(Measures.of(building).volume()).isCloseTo(200, within(1.0));
    }

    @Test
    void theOrderOfPointsAndCornersChangesNothing() {
        Scene scene = new Scene(RECTANGLE).scan(20, HIP);
        Scene other = new Scene("POLYGON((16 10, 16 0, 16 0, 0 0, 0 10, 16 10))");
        for (int i = scene.points.size() - 1; i >= 0; i--) {
            other.points.add(scene.points, i);
        }
        assertThat(other.build().assessment()).isEqualTo(scene.build().assessment());
        assertThat(other.build().parts().get(0).shapes())
                .usingRecursiveComparison()
                .isEqualTo(scene.build().parts().get(0).shapes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON EMPTY",
                "POINT(1 1)",
                "LINESTRING(0 0, 5 5)",
                "POLYGON((0 0, 5 5, 9 9, 0 0))",
                "POLYGON((0 0, 9e9 0, 0 1, 0 0))",
                "POLYGON((0 0, NaN 0, 0 1, 0 0))"
            })
    void anUnusableFootprintGetsAReason(String wkt) {
        Building building = new Scene(wkt).build();
        assertThat(building.parts()).isEmpty();
        assertThat(building.assessment().reason())
                .asString()
                .startsWith("The footprint")
                .endsWith("nothing was built on it.");
    }

    @Test
    void groundAloneGivesOnlyTheFootprint() {
        Building building =
                new Scene(RECTANGLE).scan(4, PointClass.GROUND, (x, y) -> 0).build();
        assertThat(building.parts().get(0).shapes()).containsOnlyKeys(Lod.LOD0);
        assertThat(building.assessment().reason()).asString().contains("no building here");
        assertThat(building.assessment().method()).isEqualTo(Assessment.ABSENT);
        assertThat(new Scene(RECTANGLE).build().assessment().method()).isEqualTo("none");
        assertThat(new Scene(RECTANGLE).build().assessment().reason())
                .asString()
                .contains("no points here");
    }

    @Test
    void twoPointsGiveABlockThatStandsAsLod2() {
        Scene scene = new Scene(RECTANGLE);
        scene.points.add(3, 3, 7, PointClass.BUILDING);
        scene.points.add(9, 6, 7, PointClass.BUILDING);
        Building building = scene.build();
        assertThat(building.assessment().quality()).isEqualTo(Quality.FALLBACK);
        assertThat(building.assessment().reason()).asString().contains("too few");
        assertThat(building.parts().get(0).shapes().get(Lod.LOD2_2).volume()).isCloseTo(1120, within(0.01));
    }

    @Test
    void anUnknownMethodNamesTheKnownOnes() {
        assertThat(Method.parse(" Auto")).isEqualTo(Method.AUTO);
        assertThatThrownBy(() -> Method.parse("magic")).hasMessageContaining("auto, partition, cells, projection");
    }

    @Property(tries = 300, seed = "12", shrinking = ShrinkingMode.OFF)
    void anyScribbleUnderAnyPointsGivesValidSolids(@ForAll long seed) {
        Random random = new Random(seed);
        StringJoiner ring = new StringJoiner(", ", "POLYGON((0 0, ", ", 0 0))");
        for (int i = 2 + random.nextInt(8); i > 0; i--) {
            ring.add(
                    random.nextBoolean()
                            ? 4 * random.nextInt(5) + " " + 4 * random.nextInt(5)
                            : 16 * random.nextDouble() + " " + 16 * random.nextDouble());
        }
        double wave = 2 * random.nextDouble();
        double noise = Math.pow(random.nextDouble(), 4);
        Scene scene = new Scene(ring.toString())
                .scan(
                        0.3 + 6 * random.nextDouble(),
                        (x, y) -> 4
                                + 3 * Math.abs(Math.sin(wave * x))
                                + Math.rint(2 * Math.sin(wave * y))
                                + noise * random.nextGaussian());
        Building building = scene.build(List.of(Method.values()).get(random.nextInt(4)), random.nextBoolean());
        assertThat(building.assessment().quality() == Quality.GOOD
                        || !building.assessment().reason().isEmpty())
                .isTrue();
        for (BuildingPart part : building.parts()) {
            part.shapes()
                    .forEach((lod, shape) -> assertThat(lod.level() == 0
                                    || SolidValidator.problem(shape)
                                            .or(() -> SelfIntersections.problem(shape))
                                            .isEmpty())
                            .isTrue());
        }
    }

    /** Hundreds of steps and planes in no order, over a footprint with hundreds of sides. */
    @ParameterizedTest
    @EnumSource
    void aVastJumbleEndsInAValidSolid(Method method) {
        StringJoiner ring = new StringJoiner(", ", "POLYGON((", "))");
        for (int i = 0; i <= 400; i++) {
            double radius = i % 2 == 0 ? 45 : 43;
            ring.add(radius * Math.cos(i % 400 * Math.PI / 200) + " " + radius * Math.sin(i % 400 * Math.PI / 200));
        }
        Building building = new Scene(ring.toString())
                .scan(2, (x, y) -> 20 + 4 * Math.rint(2 * Math.sin(x * y / 60)) + 3 * Math.abs(Math.sin(x / 2 + y / 5)))
                .build(method, true);
        assertThat(SolidValidator.problem(building.parts().get(0).finest())).isEmpty();
        assertThat(building.assessment().reason().isEmpty())
                .isEqualTo(building.assessment().quality() == Quality.GOOD);
    }
}
