package org.ridgeline.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static List<String> origins(String typed) {
        return Access.of(Map.of("RIDGELINE_CORS_ORIGINS", typed)).origins();
    }

    @Test
    void originsAreKeptAsBrowsersWriteThem() {
        assertThat(origins("")).containsExactly("*");
        assertThat(origins("None")).isEmpty();
        assertThat(origins("https://Maps.example.org:443/, http://localhost:8080"))
                .containsExactly("https://maps.example.org", "http://localhost:8080");
        assertThatThrownBy(() -> origins("maps.example.org")).hasMessageContaining("is not an origin");
    }
}
