package org.ridgeline.model.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A datum's shift to WGS 84 at the nodes of a grid in degrees.
 *
 * @param west the first node's longitude
 * @param shifts arc-seconds north and east for each node, row by row from the south; NaN where there are none
 */
public record ShiftGrid(double west, double south, double width, double height, int columns, float[] shifts) {
    /** A service that knows of installed grids. */
    public interface Source {
        /** Those for a geographic system's EPSG code, the best first. */
        List<ShiftGrid> gridsOf(int datum);
    }

    /**
     * A coarse one that was fitted to the national grid. Its text has a credit, the first node and the steps, and then a
     * line for each row, with each node's difference from the one before in thousandths of an arc-second.
     */
    static Optional<ShiftGrid> builtIn(int datum) {
        try (InputStream in = ShiftGrid.class.getResourceAsStream("shift-" + datum + ".txt")) {
            if (in == null) {
                return Optional.empty();
            }
            List<double[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            int length = lines.get(1).length;
            float[] shifts = new float[length * (lines.size() - 1)];
            for (int i = 0; i < shifts.length; i++) {
                double[] row = lines.get(1 + i / length);
                row[i % length] += i % length < 2 ? 0 : row[i % length - 2];
                shifts[i] = (float) (row[i % length] / 1000);
            }
            double[] head = lines.get(0);
            return Optional.of(new ShiftGrid(head[0], head[1], head[2], head[3], length / 2, shifts));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link DatumShift.Step#at}. It fades over its outermost cells, and towards nodes without a shift. */
    double[] at(double longitude, double latitude) {
        double east = longitude - west;
        double u = (east - 360 * Math.floor(east / 360)) / width;
        double v = (latitude - south) / height;
        int rows = shifts.length / 2 / columns;
        double inside = Math.min(Math.min(u, columns - 1 - u), Math.min(v, rows - 1 - v));
        double[] sum = new double[3];
        for (int corner = 0; corner < 4 && inside > 0; corner++) {
            int column = (int) u + corner % 2;
            int row = (int) v + corner / 2;
            int node = 2 * (row * columns + column);
            if (!Float.isNaN(shifts[node] + shifts[node + 1])) {
                double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
                sum[0] += weight * shifts[node + 1] / 3600;
                sum[1] += weight * shifts[node] / 3600;
                sum[2] += weight;
            }
        }
        return sum[2] == 0
                ? sum
                : new double[] {sum[0] / sum[2], sum[1] / sum[2], Math.min(1, inside) * Math.min(1, sum[2] + 1e-9)};
    }
}
