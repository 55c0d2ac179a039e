package org.ridgeline.pipeline.models;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeenIdsTest {
    @Test
    void eachIdKeepsItsFirstNumberAsTheTableGrows() {
        SeenIds seen = new SeenIds();
        for (int i = 0; i < 5000; i++) {
            assertThat(seen.putIfAbsent("house-" + i, i)).isEmpty();
        }
        for (int i = 0; i < 5000; i++) {
            assertThat(seen.putIfAbsent("house-" + i, -1)).hasValue(i);
        }
    }
}
