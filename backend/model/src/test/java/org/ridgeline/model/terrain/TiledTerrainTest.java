package org.ridgeline.model.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.Ray;

class TiledTerrainTest {
    private static final Window VILLAGE = new Window(-100, 30, 600, 400);
    private static final Window DISTANT = new Window(21_000, 21_000, 300, 300);

    private static double hills(double x, double y) {
        return 100 + 10 * Math.sin(x / 90) * Math.cos(y / 70);
    }

    private static Raster sampled(Window window, DoubleBinaryOperator height) {
        Raster raster = new Raster(Lattice.of(1), window);
        for (int at = 0; at < raster.values.length; at++) {
            raster.values[at] = (float)
                    height.applyAsDouble(raster.centreX(at % raster.columns), raster.centreY(at / raster.columns));
        }
        return raster;
    }

    private static GridTerrain sheet(Window window) {
        return new GridTerrain(sampled(window, TiledTerrainTest::hills));
    }

    private static TiledTerrain twoVillages() {
        return TerrainJoin.of(sheet(VILLAGE), sheet(DISTANT), (x, y) -> true);
    }

    /** The greatest rise from one node to the next, within an area. */
    private static double steepest(Terrain terrain, Envelope area) {
        GridTerrain nodes = terrain.window(area, 0);
        double steepest = 0;
        for (int row = 1; row < nodes.rows(); row++) {
            for (int column = 1; column < nodes.columns(); column++) {
                float height = nodes.node(column, row);
                steepest = Math.max(steepest, Math.abs(height - nodes.node(column - 1, row)));
                steepest = Math.max(steepest, Math.abs(height - nodes.node(column, row - 1)));
            }
        }
        return steepest;
    }

    @Property(tries = 5, seed = "1")
    void tilesGiveTheHeightsOfTheGridTheyWereCutFrom(@ForAll long seed) {
        Random random = new Random(seed);
        GridTerrain grid = new GridTerrain(sampled(
                new Window(random.nextInt(-600, 600), random.nextInt(-600, 600), random.nextInt(2, 600), 300),
                (x, y) -> random.nextGaussian()));
        TiledTerrain tiled = grid.tiled();
        assertThat(tiled.bounds()).isEqualTo(grid.bounds());
        assertThat(tiled.window(grid.bounds().envelope(), 0).raster().values).isEqualTo(grid.raster().values);
        for (int i = 0; i < 5000; i++) {
            double x = grid.bounds().minX() + random.nextDouble(-20, 620);
            double y = grid.bounds().minY() + random.nextDouble(-20, 320);
            assertThat(tiled.heightAt(x, y)).isEqualTo(grid.heightAt(x, y));
        }
    }

    @Test
    void aVillageThirtyKilometresAwayLeavesTheFirstOneAsItWas() {
        TiledTerrain first = sheet(VILLAGE).tiled();
        TiledTerrain both = TerrainJoin.of(first, sheet(DISTANT), (x, y) -> true);
        assertThat(both.cellSize()).isEqualTo(1);
        assertThat(both.raster().keys(0)).hasSize(6 + 4);
        first.raster()
                .keys(0)
                .forEach(key -> assertThat(both.raster().tiles().get(key))
                        .isSameAs(first.raster().tiles().get(key)));
        assertThat(both.window(first.bounds().envelope(), 0).raster().values)
                .isEqualTo(sheet(VILLAGE).raster().values);
        assertThat(both.heightAt(21_100, 21_200)).isCloseTo(hills(21_100, 21_200), within(0.001));
        assertThat(both.isKnown(10_000, 10_000)).isFalse();
    }

    @Test
    void theGapBesideAVillageBeginsWithoutAStep() {
        assertThat(steepest(twoVillages(), new Envelope(-100, 1100, 30, 1100))).isLessThan(0.5);
    }

    @Test
    void aHoleAcrossFourTilesIsFilledWithoutASeam() {
        RasterEditor samples = TiledRaster.empty(Lattice.of(1)).edit();
        Envelope hall = new Envelope(220, 290, 230, 300);
        samples.put(sampled(VILLAGE, (x, y) -> hall.contains(x, y) ? Double.NaN : 0.1 * x));
        samples.put(sampled(DISTANT, (x, y) -> 0));
        Terrain terrain = TiledTerrain.filling(samples.finish(), new Window(-100, 30, 21_400, 21_270));
        assertThat(terrain.tiled().isKnown(256, 256)).isTrue();
        assertThat(terrain.heightAt(256, 256)).isCloseTo(25.6, within(0.3));
        for (double along = 225; along < 295; along++) {
            double across = terrain.heightAt(256.5, along) - terrain.heightAt(255.5, along);
            assertThat(across)
                    .isCloseTo(terrain.heightAt(255.5, along) - terrain.heightAt(254.5, along), within(0.005));
            double up = terrain.heightAt(along, 256.5) - terrain.heightAt(along, 255.5);
            assertThat(up).isCloseTo(terrain.heightAt(along, 255.5) - terrain.heightAt(along, 254.5), within(0.005));
        }
    }

    @Test
    void aSheetReplacesTheGroundInItsCoreAndAddsToItElsewhere() {
        Terrain sheet = new GridTerrain(sampled(new Window(400, 100, 200, 50), (x, y) -> 7));
        Terrain joined = TerrainJoin.of(sheet(VILLAGE), sheet, (x, y) -> x > 450);
        assertThat(joined.heightAt(420, 120)).isCloseTo(hills(420, 120), within(0.001));
        assertThat(joined.heightAt(470, 120)).isEqualTo(7);
        assertThat(joined.heightAt(590, 120)).isEqualTo(7);
    }

    @Test
    void theFinerCellsOfTwoAreKept() {
        Terrain coarse = Terrain.level(new Envelope(-200, 100, 0, 300), 7);
        for (Terrain joined : List.of(
                TerrainJoin.of(coarse, sheet(VILLAGE), (x, y) -> true),
                TerrainJoin.of(sheet(VILLAGE), coarse, (x, y) -> false))) {
            assertThat(joined.cellSize()).isEqualTo(1);
            assertThat(joined.heightAt(-150, 100)).isEqualTo(7);
            assertThat(joined.heightAt(50, 100)).isCloseTo(hills(50, 100), within(0.001));
        }
    }

    @Test
    void aWindowIsNoCoarserThanAsked() {
        TiledTerrain both = twoVillages();
        Map.of(0.0, 1.0, 3.9, 1.0, 4.0, 4.0, 30.0, 16.0, 5000.0, 64.0).forEach((asked, given) -> {
            GridTerrain window = both.window(new Envelope(100, 300, 100, 300), asked);
            assertThat(window.cellSize()).isEqualTo(given);
            assertThat(window.heightAt(200, 200)).isCloseTo(hills(200, 200), within(0.03 * given));
        });
    }

    @Test
    void raysMeetTiledGroundWhereTheyMeetTheSameGroundInMemory() {
        TiledTerrain both = twoVillages();
        Heightfield tiled = Heightfield.of(both);
        Heightfield whole = Heightfield.of(both.window(new Envelope(-100, 1500, 30, 1500), 0));
        Random random = new Random(3);
        Ray ray = new Ray();
        int hits = 0;
        for (int i = 0; i < 3000; i++) {
            double x = random.nextDouble(-150, 900);
            double y = random.nextDouble(0, 900);
            double z = both.heightAt(x, y) + random.nextDouble(0.1, 3);
            double turn = i % 10 == 0 ? Math.PI / 2 * random.nextInt(4) : random.nextDouble(2 * Math.PI);
            double rise = random.nextDouble(-0.05, 0.1);
            double hit = tiled.hit(ray.aim(x, y, z, Math.cos(turn), Math.sin(turn), rise, 0, 590));
            assertThat(Math.min(hit, 1000)).isCloseTo(Math.min(whole.hit(ray), 1000), within(1e-6));
            if (hit < 1000) {
                hits++;
                assertThat(rise).isLessThanOrEqualTo(tiled.clearSlope(x, y, z));
            }
        }
        assertThat(hits).isBetween(500, 2500);
    }

    @Test
    void theFirstSourceToSpeakForANodeCounts() {
        TerrainBuilder builder = new TerrainBuilder(new Envelope(0, 30_000, 0, 30_000), 1, 0, 0);
        builder.add(255, 10, 4);
        builder.add(255.2, 10, 6);
        assertThat(builder.settle()).isTrue();
        builder.lower(255, 10, 1);
        assertThat(builder.settle()).isFalse();
        builder.lower(29_000, 29_000, 9);
        builder.spread(2);
        Terrain terrain = builder.build();
        assertThat(terrain.cellSize()).isEqualTo(1);
        assertThat(terrain.heightAt(255, 10)).isEqualTo(5);
        assertThat(terrain.heightAt(257, 10)).isEqualTo(5);
        assertThat(terrain.heightAt(29_000, 29_000)).isEqualTo(9);
    }
}
