package org.ridgeline.survey.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;

class GroundTest {
    /** Across the border of two blocks. */
    private static final Envelope SURVEY = new Envelope(180, 330, 20, 140);

    private static final Envelope HOUSE = new Envelope(240, 270, 60, 84);
    private static final Geometry OUTLINE = Rings.FACTORY.toGeometry(HOUSE);

    private final PointStore points = new PointStore(1 << 24);
    private final Random random = new Random(7);

    @AfterEach
    void close() {
        points.close();
    }

    private static double hillside(double x, double y) {
        return 100 + 0.12 * x - 0.05 * y;
    }

    /** Two points per square metre, but none where the height is NaN. */
    private void scan(Envelope area, int pointClass, DoubleBinaryOperator height) {
        PointStore.Writer writer = points.writer(0);
        for (int i = 0; i < 2 * area.getArea(); i++) {
            double x = area.getMinX() + random.nextDouble(area.getWidth());
            double y = area.getMinY() + random.nextDouble(area.getHeight());
            writer.accept(x, y, height.applyAsDouble(x, y) + 0.02 * random.nextGaussian(), pointClass, 1, 1);
        }
        writer.flush();
    }

    private void scanHillside(int groundClass, int roofClass) {
        scan(SURVEY, groundClass, (x, y) -> HOUSE.contains(x, y) ? Double.NaN : hillside(x, y));
        scan(HOUSE, roofClass, (x, y) -> 138);
    }

    private Ground ground(List<Geometry> outlines) {
        try (Workers workers = new Workers(2)) {
            return Ground.of(points, points.bounds().envelope(), area -> outlines, workers, Progress.NONE);
        }
    }

    private double baseOfHouse(Ground ground, GroundSource expected) {
        Ground.Patch patch = ground.patch(Block.at(255, 72));
        assertThat(patch.source()).isEqualTo(expected);
        return patch.baseOf(OUTLINE, points.select(HOUSE));
    }

    private static void assertIsHillside(Ground ground, double tolerance) {
        for (double x = 184; x < 326; x += 1.7) {
            for (double y = 24; y < 136; y += 1.7) {
                assertThat(ground.terrain().heightAt(x, y)).isCloseTo(hillside(x, y), within(tolerance));
            }
        }
    }

    @Test
    void theSlopeContinuesUnderABuildingThatStandsOnItsLowCorner() {
        scanHillside(PointClass.GROUND, PointClass.BUILDING);
        Ground ground = ground(List.of(OUTLINE));
        assertIsHillside(ground, 0.15);
        assertThat(baseOfHouse(ground, GroundSource.GROUND_POINTS)).isCloseTo(hillside(240, 84), within(0.1));
    }

    @Test
    void withoutClassesRoofsTreesAndLowNoiseAreFilteredOut() {
        scanHillside(PointClass.OTHER, PointClass.OTHER);
        scan(new Envelope(200, 210, 100, 110), PointClass.OTHER, (x, y) -> hillside(x, y) + random.nextDouble(3, 15));
        scan(new Envelope(300, 300.5, 50, 51), PointClass.OTHER, (x, y) -> 80);
        for (List<Geometry> outlines : List.of(List.of(OUTLINE), List.<Geometry>of())) {
            Ground ground = ground(outlines);
            assertIsHillside(ground, 0.3);
            assertThat(baseOfHouse(ground, GroundSource.LOWEST_POINTS)).isCloseTo(hillside(240, 84), within(0.2));
        }
    }

    @Test
    void aRoofThatTheSurveysEdgeCutsIsNoGround() {
        scan(SURVEY, PointClass.OTHER, (x, y) -> x < 195 && y < 40 ? 22 : 10);
        assertThat(ground(List.of()).terrain().bounds().maxZ()).isLessThan(10.2);
    }

    @Test
    void wallPointsTellTheGroundOfASurveyOfBuildingsOnly() {
        scan(HOUSE, PointClass.BUILDING, (x, y) -> x < 241 ? random.nextDouble(30, 42) : 42);
        assertThat(baseOfHouse(ground(List.of(OUTLINE)), GroundSource.BUILDINGS_ONLY))
                .isCloseTo(30.5, within(1.0));
    }

    @Test
    void city3d55ARoofAloneIsNeverItsOwnGround() {
        scan(HOUSE, PointClass.NEVER_CLASSIFIED, (x, y) -> 42);
        Ground ground = ground(List.of(OUTLINE));
        double base = baseOfHouse(ground, GroundSource.BUILDINGS_ONLY);
        assertThat(base).isCloseTo(39.5, within(0.1));
        assertThat(ground.terrain().heightAt(255, 72)).isBetween(base, base + 0.2);
    }

    @Test
    void aDistantTileLeavesTheTerrainFineAndMovesNoBuilding() {
        scanHillside(PointClass.GROUND, PointClass.BUILDING);
        double alone = baseOfHouse(ground(List.of(OUTLINE)), GroundSource.GROUND_POINTS);
        scan(new Envelope(17_000, 17_010, 17_000, 17_010), PointClass.GROUND, (x, y) -> 5);
        Ground wide = ground(List.of(OUTLINE));
        assertThat(wide.terrain().cellSize()).isEqualTo(1);
        assertIsHillside(wide, 0.15);
        assertThat(wide.terrain().heightAt(200, 100)).isCloseTo(hillside(200, 100), within(0.1));
        assertThat(baseOfHouse(wide, GroundSource.GROUND_POINTS)).isCloseTo(alone, within(0.02));
    }

    @Test
    void onePointOfNoiseStillGivesATerrain() {
        scan(new Envelope(5, 5.5, 5, 6), PointClass.LOW_NOISE, (x, y) -> 3);
        assertThat(ground(List.of()).terrain().heightAt(0, 0)).isCloseTo(3, within(0.1));
    }
}
