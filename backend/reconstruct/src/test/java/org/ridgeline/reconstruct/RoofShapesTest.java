package org.ridgeline.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.Scene.GABLE;
import static org.ridgeline.reconstruct.Scene.HIP;
import static org.ridgeline.reconstruct.Scene.RECTANGLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.points.PointClass;

class RoofShapesTest {
    static void assertRoof(Building building, RoofType type, int faces, double volume) {
        assertThat(building.assessment().roofType()).isEqualTo(type);
        assertThat(Measures.of(building).roofFaces()).isEqualTo(faces);
        assertThat(Measures.of(building).volume()).isCloseTo(volume, within(volume / 100));
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, 1",
        "AUTO, 60",
        "PARTITION, 1",
        "PARTITION, 4",
        "PARTITION, 15",
        "CELLS, 0.6",
        "CELLS, 15",
        "PROJECTION, 1",
        "PROJECTION, 15"
    })
    void plainRoofsAtAnyDensity(Method method, double density) {
        assertRoof(new Scene(RECTANGLE).scan(density, (x, y) -> 6).build(method, true), RoofType.FLAT, 1, 960);
        assertRoof(
                new Scene(RECTANGLE).scan(density, (x, y) -> 4 + 0.4 * y).build(method, true), RoofType.SHED, 1, 960);
        assertRoof(new Scene(RECTANGLE).scan(density, GABLE).build(method, true), RoofType.GABLE, 2, 1120);
        assertRoof(new Scene(RECTANGLE).scan(density, HIP).build(method, true), RoofType.HIP, 4, 1053);
    }

    @Test
    void aGableIsRegularAndHasEveryLevelOfDetail() {
        Building building = new Scene(RECTANGLE).scan(8, GABLE).build();
        assertThat(building.assessment().quality()).isEqualTo(Quality.GOOD);
        assertThat(building.assessment().rmse()).isLessThan(0.025);
        assertThat(building.parts().get(0).shapes()).containsKeys(Lod.LOD0, Lod.LOD1_2, Lod.LOD1_3, Lod.LOD2_2);
        assertThat(building.parts().get(0).finest().surfaces(SurfaceType.WALL)).hasSize(4);
        var faces = building.parts().get(0).roofPlan().faces();
        assertThat(faces.get(0).plane().slopeX()).isCloseTo(0, within(1e-12));
        assertThat(faces.get(0).plane().slopeY())
                .isCloseTo(-faces.get(1).plane().slopeY(), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void aMansard(Method method) {
        Scene scene = new Scene(RECTANGLE)
                .scan(10, (x, y) -> Math.min(10 - 0.3 * Math.abs(y - 5), 15.1 - 2 * Math.abs(y - 5)));
        assertRoof(scene.build(method, true), RoofType.MANSARD, 4, 1371);
    }

    @ParameterizedTest
    @EnumSource
    void aWingMakesACross(Method method) {
        Scene scene = new Scene("POLYGON((0 0, 16 0, 16 10, 12 10, 12 18, 4 18, 4 10, 0 10, 0 0))")
                .scan(8, (x, y) -> Math.max(GABLE.applyAsDouble(x, y), y > 5 ? 8.2 - 0.8 * Math.abs(x - 8) : 0));
        assertRoof(scene.build(method, true), RoofType.CROSS, 4, 1559);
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

    @ParameterizedTest
    @EnumSource
    void city3d53ACourtyardStaysOpen(Method method) {
        Scene scene = new Scene("POLYGON((0 0, 20 0, 20 20, 0 20, 0 0), (6 6, 14 6, 14 14, 6 14, 6 6))");
        assertRoof(scene.scan(5, (x, y) -> 10).build(method, true), RoofType.FLAT, 1, 3360);
    }

    @ParameterizedTest
    @EnumSource
    void aTreeAFacadeAndAGlassPaneMakeNoFaces(Method method) {
        Scene scene = new Scene(RECTANGLE);
        scene.scan(8, PointClass.OTHER, (x, y) -> x > 2 && x < 6 && y > 6 ? Double.NaN : GABLE.applyAsDouble(x, y));
        scene.scan(
                8,
                PointClass.OTHER,
                (x, y) -> Math.hypot(x - 14, y - 2) < 3 ? 10 + 3 * scene.random.nextDouble() : Double.NaN);
        for (int i = 0; i < 300; i++) {
            scene.points.add(16 * scene.random.nextDouble(), 0.15, 5 * scene.random.nextDouble(), PointClass.OTHER);
        }
        assertRoof(scene.build(method, false), RoofType.GABLE, 2, 1120);
    }

    @ParameterizedTest
    @EnumSource
    void aPyramidHasOneApexOneSlopeAndLevelEaves(Method method) {
        Building building = new Scene("POLYGON((0 0, 10 0, 10 10.05, 0 10.05, 0 0))")
                .scan(4, (x, y) -> 9 - 0.8 * Math.max(Math.abs(x - 5), Math.abs(y - 5.025)))
                .build(method, true);
        List<Surface> roofs = building.parts().get(0).finest().surfaces(SurfaceType.ROOF);
        assertThat(roofs).hasSize(4).allSatisfy(roof -> {
            assertThat(roof.bounds().maxZ()).isEqualTo(building.bounds().maxZ());
            assertThat(RoofMeasures.Face.of(roof).slope())
                    .isCloseTo(RoofMeasures.Face.of(roofs.get(0)).slope(), within(0.03));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aHipsEavesAreAtOneHeightAndItsHipsRunIntoTheCorners(Method method) {
        Shape solid = new Scene(RECTANGLE)
                .scan(3, HIP)
                .build(method, true)
                .parts()
                .get(0)
                .finest();
        assertThat(solid.surfaces(SurfaceType.ROOF))
                .extracting(roof -> roof.rings().get(0).length / 3)
                .containsExactlyInAnyOrder(3, 3, 4, 4);
        assertThat(solid.surfaces(SurfaceType.WALL).stream()
                        .map(wall -> wall.bounds().maxZ())
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void twoWingsMeetInACorner(Method method) {
        Scene scene = new Scene("POLYGON((0 0, 20 0, 20 8, 8 8, 8 20, 0 20, 0 0))")
                .scan(2, (x, y) -> 8 - 0.75 * Math.abs(Math.min(x, y) - 4));
        assertRoof(scene.build(method, true), RoofType.CROSS, 4, 1664);
    }

    @Test
    void cellsFindATowerInAFlatRoofAndAnAsymmetricHip() {
        Scene tower = new Scene(RECTANGLE).scan(8, (x, y) -> x > 5 && x < 10 && y > 3 && y < 7 ? 9 : 6);
        assertRoof(tower.build(Method.CELLS, true), RoofType.FLAT, 2, 1020);
        Scene hip = new Scene(RECTANGLE)
                .scan(2, (x, y) -> 5 + Math.min(Math.min(0.5 * x, 1.2 * (16 - x)), Math.min(y, 0.6 * (10 - y))));
        assertThat(RoofMeasures.of(hip.build(Method.CELLS, true)).orElseThrow().faces())
                .extracting(face -> Math.round(face.slope()))
                .containsExactlyInAnyOrder(27L, 50L, 45L, 31L);
    }

    @Test
    void projectionFollowsRidgesInThreeDirectionsThatNoWallHas() {
        double[] azimuths = {10, 42, 75};
        Scene scene = new Scene("POLYGON((0 0, 42 0, 42 12, 0 12, 0 0))").scan(4, (x, y) -> {
            int wing = Math.min(2, (int) (x / 14));
            double turn = Math.toRadians(azimuths[wing]);
            return 12 + 3 * wing - 0.7 * Math.abs((x - 7 - 14 * wing) * Math.sin(turn) + (y - 6) * Math.cos(turn));
        });
        assertThat(RoofMeasures.of(scene.build(Method.PROJECTION, true))
                        .orElseThrow()
                        .faces())
                .extracting(face -> Math.round(face.azimuth()))
                .containsExactlyInAnyOrder(10L, 190L, 42L, 222L, 75L, 255L);
    }

    @Test
    void lod13StepsOnlyByAStorey() {
        Scene scene = new Scene(RECTANGLE).scan(8, (x, y) -> x > 12 ? 3 : x > 8 ? 9 : 8);
        Building building = scene.build();
        assertThat(Measures.of(building).roofFaces()).isEqualTo(3);
        assertThat(building.parts().get(0).shapes().get(Lod.LOD1_3).surfaces(SurfaceType.ROOF))
                .extracting(roof -> Math.round(roof.bounds().maxZ()) + " m over " + 10 * Math.round(roof.area() / 10))
                .containsExactlyInAnyOrder("3 m over 40", "9 m over 120");
    }
}
