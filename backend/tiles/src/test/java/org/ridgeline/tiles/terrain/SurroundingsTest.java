package org.ridgeline.tiles.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

class SurroundingsTest {
    /** Heights are at most 2 m apart and nodes 4 m, so no slope is steeper than 0.71. */
    @Property(tries = 40, seed = "4")
    void thereIsNoCliffOnAnyWayOut(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 40) int columns,
            @ForAll @IntRange(min = 2, max = 40) int rows) {
        Random random = new Random(seed);
        float[] heights = new float[columns * rows];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = 500 + 2 * random.nextFloat();
        }
        Terrain terrain = new GridTerrain(-30, 70, 4, columns, rows, heights);
        Surroundings ground = new Surroundings(terrain);
        double x = terrain.bounds().centreX();
        double y = terrain.bounds().centreY();
        for (int way = 0; way < 24; way++) {
            double angle = 2 * Math.PI * random.nextDouble();
            double last = terrain.heightAt(x, y);
            double steepest = 0;
            for (int step = 1; step < 4000; step++) {
                double height = ground.heightAt(x + 0.1 * step * Math.cos(angle), y + 0.1 * step * Math.sin(angle), 0);
                steepest = Math.max(steepest, Math.abs(height - last) / 0.1);
                last = height;
            }
            assertThat(steepest).isLessThan(0.75);
            assertThat(last).isEqualTo(ground.plain());
        }
    }

    /** The wider terrain rises by 0.1 to the east, and is 10 to 20 m too high at the level town. */
    @Example
    void theLandJoinsAWiderTerrainWithoutACliffAndThenFollowsIt() {
        Terrain town = new GridTerrain(0, 0, 100, 2, 2, new float[] {90, 90, 90, 90});
        Terrain wider = new GridTerrain(-1000, -1000, 2000, 2, 2, new float[] {0, 200, 0, 200});
        Surroundings ground = new Surroundings(town, wider);
        assertThat(ground.heightAt(99, 50, 0)).isEqualTo(90);
        assertThat(ground.heightAt(700, 50, 0)).isCloseTo(170, within(1e-6));
        assertThat(ground.heightAt(-700, 900, 0)).isCloseTo(30, within(1e-6));
        assertThat(ground.heightAt(ground.bounds().maxX(), 50, 0)).isCloseTo(ground.plain(), within(1e-6));
        for (int at = -2000; at < 2000; at++) {
            assertThat(ground.heightAt(at + 1, 50, 0)).isCloseTo(ground.heightAt(at, 50, 0), within(0.3));
            assertThat(ground.heightAt(50, at + 1, 0)).isCloseTo(ground.heightAt(50, at, 0), within(0.3));
        }
    }

    @Example
    void aDitchAtTheRimDoesNotRunOn() {
        float[] heights = new float[100 * 100];
        for (int row = 0; row < 100; row++) {
            heights[100 * row + 50] = -3;
        }
        Surroundings ground = new Surroundings(new GridTerrain(0, 0, 1, 100, 100, heights));
        assertThat(ground.heightAt(50, 0, 0)).isEqualTo(-3);
        assertThat(ground.heightAt(50, -20, 0)).isCloseTo(0, within(0.1));
        assertThat(ground.heightAt(50, 119, 0)).isCloseTo(0, within(0.1));
    }
}
