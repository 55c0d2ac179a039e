package org.ridgeline.app.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresBinariesTest {
    @ParameterizedTest
    @ValueSource(strings = {"amd64", "aarch64"})
    void linuxHasItsProgramsInTheStatedVersion(String architecture) {
        String archive = PostgresBinaries.archive(PostgresBinaries.platform("Linux", architecture));

        assertThat(String.valueOf(getClass().getResource(archive))).contains(PostgresBinaries.VERSION);
    }
}
