package org.ridgeline.reconstruct.insar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FiltersTest {
    private static final float[] ALL = {1, 1, 1, 1, 1, 1, 1, 1, 1};

    @Test
    void aBoxEndsAtTheRastersEdge() {
        assertThat(Filters.boxSum(ALL, 3, 1)).containsExactly(4, 6, 4, 6, 9, 6, 4, 6, 4);
    }

    @Test
    void aMeanLeavesOutWhatHasNoWeight() {
        float none = Float.NaN;
        assertThat(Filters.mean(new float[] {2, none, 6, none, none}, new float[] {3, 0, 1, 0, 0}, 5))
                .containsExactly(2, 3, 6, 6, none);
    }

    @Test
    void speckleIsAveragedButABrightScattererStays() {
        assertThat(Filters.despeckled(new float[] {1, 1, 1, 1, 1.9f, 1, 1, 1, 1}, ALL, 3, 4)[4])
                .isCloseTo(1.1f, within(1e-5f));
        assertThat(Filters.despeckled(new float[] {1, 1, 1, 1, 100, 1, 1, 1, 1}, ALL, 3, 4)[4])
                .isCloseTo(96.7f, within(0.1f));
    }
}
