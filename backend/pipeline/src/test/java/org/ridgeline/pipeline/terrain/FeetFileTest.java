package org.ridgeline.pipeline.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeetFileTest {
    @Test
    void feetComeBackAsTheyWentInAsOftenAsAskedFor() {
        List<Feet> given = List.of(
                new Feet(390_000.125, 5_820_000.5, new double[] {390_001, 5_820_002, 34.5, 390_011, 5_820_003, 35.25}),
                new Feet(1, 2, new double[0]),
                new Feet(-5, 7, new double[] {-4, 8, -1, 3, 9, -2}));
        try (FeetFile file = new FeetFile()) {
            assertThat(file.isEmpty()).isTrue();
            given.forEach(file::add);

            assertThat(file.isEmpty()).isFalse();
            for (int reading = 0; reading < 2; reading++) {
                List<Feet> read = new ArrayList<>();
                file.forEach(read::add);
                assertThat(read).usingRecursiveComparison().isEqualTo(given);
            }
        }
    }
}
