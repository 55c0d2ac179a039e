package org.ridgeline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
    @Test
    void theTimeLeftFollowsThePace() {
        assertThat(ConsoleProgress.timeLeft(1, 4, 10)).isEqualTo(", about 30 s left");
        assertThat(ConsoleProgress.timeLeft(10, 100, 60)).isEqualTo(", about 9 min left");
        assertThat(ConsoleProgress.timeLeft(1, 100, 360)).isEqualTo(", about 10 h left");
        assertThat(ConsoleProgress.timeLeft(0, 100, 5) + ConsoleProgress.timeLeft(7, 7, 5))
                .isEmpty();
    }
}
