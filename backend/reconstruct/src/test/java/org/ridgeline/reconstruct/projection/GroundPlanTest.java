package org.ridgeline.reconstruct.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.Scene;

class GroundPlanTest {
    private static final String PLOT = "POLYGON((-20 -20, 40 -20, 40 40, -20 40, -20 -20))";
    private static final double TURN = 0.4;
    private static final Terrain LEVEL = Terrain.level(new Scene(PLOT).outline.getEnvelopeInternal(), 0);

    /** A gabled house with a notch, and NaN around it. */
    private static double roof(double east, double north) {
        double x = east * Math.cos(TURN) + north * Math.sin(TURN);
        double y = north * Math.cos(TURN) - east * Math.sin(TURN);
        return x < 0 || x > 16 || y < 0 || y > 10 || (x > 11 && y > 7) ? Double.NaN : Scene.GABLE.applyAsDouble(x, y);
    }

    private static Geometry turned(String wkt) {
        return AffineTransformation.rotationInstance(TURN).transform(new Scene(wkt).outline);
    }

    private static List<Polygon> outlines(Scene scene, boolean classified, double overhang) {
        PointCloud points = scene.points;
        Clusters clusters = new Clusters(scene.outline.getEnvelopeInternal(), LEVEL, classified);
        for (int i = 0; i < points.size(); i++) {
            clusters.accept(points.x(i), points.y(i), points.z(i), points.pointClass(i), 1, 1);
        }
        return clusters.list().stream()
                .flatMap(cluster -> GroundPlan.of(cluster, points, LEVEL, classified, overhang).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 'POLYGON((0 0, 16 0, 16 7, 11 7, 11 10, 0 10, 0 0))'",
        "0.5, 'POLYGON((0.5 0.5, 15.5 0.5, 15.5 6.5, 10.5 6.5, 10.5 9.5, 0.5 9.5, 0.5 0.5))'"
    })
    void wallsStandInsideTheRoofsEdgeAndATreeIsNoHouse(double inset, String expected) {
        Scene scene = new Scene(PLOT);
        scene.scan(
                6,
                PointClass.OTHER,
                (x, y) -> Math.hypot(x - 28, y + 8) < 5
                        ? 6 + 5 * scene.random.nextDouble()
                        : Double.isNaN(roof(x, y)) ? 0 : roof(x, y));
        Geometry walls = turned(expected);

        assertThat(outlines(scene, false, inset)).singleElement().satisfies(outline -> {
            assertThat(outline.getNumPoints()).isEqualTo(7);
            assertThat(DiscreteHausdorffDistance.distance(outline, walls)).isLessThan(0.2);
        });
    }

    @Test
    void aRoofDoesNotSpreadOverWater() {
        assertThat(outlines(new Scene(PLOT).scan(6, GroundPlanTest::roof), true, 0))
                .singleElement()
                .satisfies(outline -> assertThat(outline.getArea()).isBetween(140.0, 165.0));
    }

    @Test
    void groundAndRoofPartWhereTheWallsAreEmptiest() {
        assertThat(HeightHistogram.parting(new double[] {0, 0.1, 1.6, 1.7, 2.6, 2.7, 6}))
                .isEqualTo(2.25);
    }
}
