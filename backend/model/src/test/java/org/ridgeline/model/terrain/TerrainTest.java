package org.ridgeline.model.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Bounds;

class TerrainTest {
    private final GridTerrain terrain = new GridTerrain(100, 200, 2, 3, 2, new float[] {0, 2, 4, 10, 12, 18});

    @Test
    void interpolatesBetweenNodes() {
        assertThat(terrain.heightAt(101, 201)).isEqualTo(6);
        assertThat(terrain.heightAt(104, 202)).isEqualTo(18);
        assertThat(terrain.bounds()).isEqualTo(new Bounds(100, 200, 0, 104, 202, 18));
    }

    @Test
    void continuesItsEdgeOutwards() {
        assertThat(terrain.heightAt(-1e9, 201)).isEqualTo(5);
        assertThat(terrain.heightAt(1e9, 1e9)).isEqualTo(18);
    }

    @Test
    void hasNoHoles() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new GridTerrain(0, 0, 1, 2, 2, new float[] {0, Float.NaN, 0, 0}));
    }
}
