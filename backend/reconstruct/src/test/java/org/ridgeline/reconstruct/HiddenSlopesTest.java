package org.ridgeline.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.RoofShapesTest.assertRoof;
import static org.ridgeline.reconstruct.Scene.GABLE;
import static org.ridgeline.reconstruct.Scene.HIP;
import static org.ridgeline.reconstruct.Scene.RECTANGLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;

class HiddenSlopesTest {
    @ParameterizedTest
    @CsvSource({
        "AUTO, 1, 5",
        "AUTO, 8, 5",
        "AUTO, 8, 4",
        "AUTO, 8, 5.2",
        "AUTO, 30, 5",
        "PARTITION, 4, 5",
        "CELLS, 4, 5",
        "PROJECTION, 4, 5"
    })
    void aGableSeenOnOneSlopeIsMirroredAndToBeChecked(Method method, double density, double seenUpTo) {
        Scene scene =
                new Scene(RECTANGLE).scan(density, (x, y) -> y < seenUpTo ? GABLE.applyAsDouble(x, y) : Double.NaN);

        Building building = scene.build(method, true);

        assertRoof(building, RoofType.GABLE, 2, 1120);
        assertMirrored(building, 9);
        assertThat(building.assessment().rmse()).isLessThan(0.03);
    }

    @Test
    void aTurnedHouseWithAFewEchoesFromItsHiddenSlope() {
        Scene scene = new Scene("POLYGON((0 0, 12.8 9.6, 6.8 17.6, -6 8, 0 0))");
        scene.scan(10, (x, y) -> {
            double across = 0.8 * y - 0.6 * x;
            return across > 5 || scene.random.nextInt(150) == 0 ? GABLE.applyAsDouble(0, across) : Double.NaN;
        });
        assertRoof(scene.build(), RoofType.GABLE, 2, 1120);
        assertMirrored(scene.build(), 9);
    }

    @Test
    void anAnnexBehindTheHiddenSlopeStaysFlat() {
        Building building = new Scene("POLYGON((0 0, 16 0, 16 14, 0 14, 0 0))")
                .scan(8, (x, y) -> y < 5 ? GABLE.applyAsDouble(x, y) : y > 10 ? 3 : Double.NaN)
                .build();
        assertRoof(building, RoofType.GABLE, 3, 1312);
        assertMirrored(building, 9);
    }

    @Test
    void halfAHipIsCompletedToo() {
        Building building = new Scene(RECTANGLE)
                .scan(8, (x, y) -> y < 5 ? HIP.applyAsDouble(x, y) : Double.NaN)
                .build();
        assertRoof(building, RoofType.HIP, 4, 1053);
        assertMirrored(building, 9);
    }

    @Test
    void aShedThatWasSeenPastItsMiddleAndAFlatRoofAreNoGables() {
        Building shed = new Scene(RECTANGLE)
                .scan(8, (x, y) -> y < 7.5 ? 4 + 0.4 * y : Double.NaN)
                .build();
        Building flat =
                new Scene(RECTANGLE).scan(8, (x, y) -> y < 5 ? 6 : Double.NaN).build();
        assertRoof(shed, RoofType.SHED, 1, 960);
        assertRoof(flat, RoofType.FLAT, 1, 960);
    }

    private static void assertMirrored(Building building, double top) {
        assertThat(building.parts().get(0).finest().bounds().maxZ()).isCloseTo(top, within(0.1));
        assertThat(building.assessment().quality()).isEqualTo(Quality.CHECK);
        assertThat(building.assessment().reason()).asString().contains("mirror");
    }
}
