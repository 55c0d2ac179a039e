package org.ridgeline.analysis.noise.emission;

import java.util.Arrays;

/** The standard's rows of coefficients are written as text, so that each stays on its line. */
final class Tables {
    private Tables() {}

    static double[][] rows(String... rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row.split(" ", -1))
                        .filter(number -> !number.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
