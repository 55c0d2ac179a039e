package org.ridgeline.analysis.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.TestData;

class UtciTest {
    private static List<double[]> rows(String file) throws IOException {
        return Files.readAllLines(TestData.path("climate/" + file)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void itMatchesThePublishedValues() throws IOException {
        assertThat(rows("utci_checks.csv"))
                .hasSize(8)
                .allSatisfy(row -> assertThat(
                                new Utci(row[0], row[3] / 100 * Utci.saturation(row[0])).of(row[1], row[2]))
                        .isCloseTo(row[4], within(0.1)));
    }

    /** The published values lie where the higher powers hardly count. */
    @Test
    void itHasEveryTermOfThePolynomial() throws IOException {
        double sum = 41
                + rows("utci_coefficients.csv").stream()
                        .mapToDouble(term -> term[4]
                                * Math.pow(41, term[0])
                                * Math.pow(13, term[1])
                                * Math.pow(57, term[2])
                                * Math.pow(3.7, term[3]))
                        .sum();
        assertThat(new Utci(41, 3.7).of(41 + 57, 13)).isCloseTo(sum, within(1e-8));
    }

    @Test
    void calmAirCountsAsHalfAMetreASecond() {
        Utci index = new Utci(30, 1.5);
        assertThat(index.of(50, 0)).isEqualTo(index.of(50, 0.5)).isGreaterThan(index.of(50, 3));
    }
}
