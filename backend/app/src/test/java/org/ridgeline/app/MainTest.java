package org.ridgeline.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void serveIsTheDefaultCommand() {
        assertThat(Main.withCommand()).containsExactly("serve");
        assertThat(Main.withCommand("--port", "8081")).containsExactly("serve", "--port", "8081");
        assertThat(Main.withCommand("--data=city")).containsExactly("serve", "--data=city");
        assertThat(Main.withCommand("--help")).containsExactly("--help");
        assertThat(Main.withCommand("reconstruct", "--help")).containsExactly("reconstruct", "--help");
    }
}
