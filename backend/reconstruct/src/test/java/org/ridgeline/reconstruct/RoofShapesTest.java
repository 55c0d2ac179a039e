package org.ridgeline.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.Scene.GABLE;
import static org.ridgeline.reconstruct.Scene.HIP;
import static org.ridgeline.reconstruct.Scene.RECTANGLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.points.PointClass;

class RoofShapesTest {
    static void assertRoof(Building building, RoofType type, int faces, double volume) {
        assertThat(building.assessment().roofType()).isEqualTo(type);
        assertThat(Measures.of(building).roofFaces()).isEqualTo(faces);
        assertThat(Measures.of(building).volume()).isCloseTo(volume, within(volume / 100));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 15, 60})
    void plainRoofsAtAnyDensity(double density) {
        assertRoof(new Scene(RECTANGLE).scan(density, (x, y) -> 6).build(), RoofType.FLAT, 1, 960);
        assertRoof(new Scene(RECTANGLE).scan(density, (x, y) -> 4 + 0.4 * y).build(), RoofType.SHED, 1, 960);
        assertRoof(new Scene(RECTANGLE).scan(density, GABLE).build(), RoofType.GABLE, 2, 1120);
        assertRoof(new Scene(RECTANGLE).scan(density, HIP).build(), RoofType.HIP, 4, 1053);
    }

    @Test
    void aGableIsRegularAndHasEveryLevelOfDetail() {
        Building building = new Scene(RECTANGLE).scan(8, GABLE).build();
        assertThat(building.assessment().quality()).isEqualTo(Quality.GOOD);
        assertThat(building.assessment().rmse()).isLessThan(0.025);
        assertThat(building.parts().get(0).shapes()).containsKeys(Lod.LOD0, Lod.LOD1_2, Lod.LOD2_2);
        assertThat(building.parts().get(0).finest().surfaces(SurfaceType.WALL)).hasSize(4);
        var faces = building.parts().get(0).roofPlan().faces();
        assertThat(faces.get(0).plane().slopeX()).isCloseTo(0, within(1e-12));
        assertThat(faces.get(0).plane().slopeY())
                .isCloseTo(-faces.get(1).plane().slopeY(), within(1e-12));
    }

    @Test
    void aMansard() {
        Scene scene = new Scene(RECTANGLE)
                .scan(10, (x, y) -> Math.min(10 - 0.3 * Math.abs(y - 5), 15.1 - 2 * Math.abs(y - 5)));
        assertRoof(scene.build(), RoofType.MANSARD, 4, 1371);
    }

    @Test
    void aWingMakesACross() {
        Scene scene = new Scene("POLYGON((0 0, 16 0, 16 10, 12 10, 12 18, 4 18, 4 10, 0 10, 0 0))")
                .scan(8, (x, y) -> Math.max(GABLE.applyAsDouble(x, y), y > 5 ? 8.2 - 0.8 * Math.abs(x - 8) : 0));
        assertRoof(scene.build(), RoofType.CROSS, 4, 1559);
    }

    @Test
    void anAnnexAndADormerStep() {
        assertRoof(
                new Scene(RECTANGLE)
                        .scan(8, (x, y) -> x > 12 ? 3 : GABLE.applyAsDouble(x, y))
                        .build(),
                RoofType.GABLE,
                3,
                960);
        Scene dormer = new Scene(RECTANGLE)
                .scan(12, (x, y) -> Math.max(GABLE.applyAsDouble(x, y), x > 6 && x < 9 && y > 1 && y < 5 ? 8 : 0));
        assertRoof(dormer.build(), RoofType.GABLE, 3, 1129);
    }

    @Test
    void aCourtyardStaysOpen() {
        Scene scene = new Scene("POLYGON((0 0, 20 0, 20 20, 0 20, 0 0), (6 6, 14 6, 14 14, 6 14, 6 6))");
        assertRoof(scene.scan(5, (x, y) -> 10).build(), RoofType.FLAT, 1, 3360);
    }

    @Test
    void aTreeAFacadeAndAGlassPaneMakeNoFaces() {
        Scene scene = new Scene(RECTANGLE);
        scene.scan(8, PointClass.OTHER, (x, y) -> x > 2 && x < 6 && y > 6 ? Double.NaN : GABLE.applyAsDouble(x, y));
        scene.scan(
                8,
                PointClass.OTHER,
                (x, y) -> Math.hypot(x - 14, y - 2) < 3 ? 10 + 3 * scene.random.nextDouble() : Double.NaN);
        for (int i = 0; i < 300; i++) {
            scene.points.add(16 * scene.random.nextDouble(), 0.15, 5 * scene.random.nextDouble(), PointClass.OTHER);
        }
        assertRoof(scene.build(Method.AUTO, false), RoofType.GABLE, 2, 1120);
    }
}
