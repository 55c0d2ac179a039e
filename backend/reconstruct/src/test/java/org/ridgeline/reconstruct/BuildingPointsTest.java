package org.ridgeline.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.Scene.GABLE;
import static org.ridgeline.reconstruct.Scene.RECTANGLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.points.PointClass;

class BuildingPointsTest {
    private static final double GABLE_VOLUME = 1120;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 5, 12, 64})
    void aRoofInAnotherClassIsBuilt(int pointClass) {
        Building building = new Scene(RECTANGLE).scan(4, pointClass, GABLE).build();
        assertThat(Measures.of(building).volume()).isCloseTo(GABLE_VOLUME, within(15.0));
        assertThat(building.assessment().reason()).asString().contains("found by its shape");
    }

    @Test
    void aRoofAcrossTheEdgeOfAClassifiedSheetIsWhole() {
        Building building = new Scene(RECTANGLE)
                .scan(6, (x, y) -> y < 4 ? GABLE.applyAsDouble(x, y) : Double.NaN)
                .scan(6, PointClass.OTHER, (x, y) -> y < 4 ? Double.NaN : GABLE.applyAsDouble(x, y))
                .build();
        assertThat(Measures.of(building).volume()).isCloseTo(GABLE_VOLUME, within(15.0));
    }

    @Test
    void aBridgeOverAFootprintIsNoRoof() {
        assertAbsent(new Scene(RECTANGLE).scan(4, 17, (x, y) -> 6).build());
    }

    @ParameterizedTest
    @CsvSource({"1, true, 8, true", "5, true, 8, true", "1, false, 8, true", "1, false, 2, true", "1, false, 8, false"})
    void treesAreNoBuilding(int pointClass, boolean hasBuildingClass, double density, boolean groundSeen) {
        Scene scene = new Scene(RECTANGLE);
        scene.scan(density, pointClass, (x, y) -> 12 + 2 * Math.sin(x) * Math.cos(y) - 3 * scene.random.nextDouble());
        scene.scan(density / 3, PointClass.GROUND, (x, y) -> groundSeen ? 0 : Double.NaN);
        assertAbsent(scene.build(Method.AUTO, hasBuildingClass));
    }

    @ParameterizedTest
    @CsvSource({"6, 0.6", "6, 1.5", "1, 0.6", "1, 1.5"})
    void aNeighboursEavesAreNoBuilding(int pointClass, double reach) {
        assertAbsent(new Scene(RECTANGLE)
                .scan(10, pointClass, (x, y) -> y < reach ? 7 - 0.5 * y : Double.NaN)
                .scan(10, PointClass.GROUND, (x, y) -> y < reach ? Double.NaN : 0)
                .build(Method.AUTO, pointClass == PointClass.BUILDING));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHouseUnderATreeStays(boolean hasBuildingClass) {
        Scene scene = new Scene(RECTANGLE).scan(6, hasBuildingClass ? PointClass.BUILDING : PointClass.OTHER, GABLE);
        scene.scan(4, PointClass.OTHER, (x, y) -> x < 11 ? 12 + 4 * scene.random.nextDouble() : Double.NaN);
        assertThat(Measures.of(scene.build(Method.AUTO, hasBuildingClass)).volume())
                .isCloseTo(GABLE_VOLUME, within(30.0));
    }

    private static void assertAbsent(Building building) {
        assertThat(building.assessment().method()).isEqualTo(Assessment.ABSENT);
    }
}
