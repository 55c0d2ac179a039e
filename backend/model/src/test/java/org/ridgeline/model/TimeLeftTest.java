package org.ridgeline.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeLeftTest {
    @Test
    void theTimeLeftFollowsThePace() {
        assertThat(TimeLeft.of(1, 4, 10)).isEqualTo(", about 30 s left");
        assertThat(TimeLeft.of(10, 100, 60)).isEqualTo(", about 9 min left");
        assertThat(TimeLeft.of(1, 100, 360)).isEqualTo(", about 10 h left");
        assertThat(TimeLeft.of(0, 100, 5) + TimeLeft.of(7, 7, 5)).isEmpty();
    }
}
