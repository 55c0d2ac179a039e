package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Surface;

/**
 * A wall's windows in the few numbers that a shader draws them from: a run of storeys that have the same row, and above it
 * the row in a gable. Rows that fit neither stay blank, so each window that is drawn is one of the {@link WindowPlan}.
 */
public final class WallLayout {
    /** In metres: what a step of the numbers stands for. */
    public static final double UNIT = 0.02;

    /** Of both the first storey and their count, so that the two share a number. */
    private static final int MOST_STOREYS = 127;

    /** In metres: a neighbour that rises less than this above a floor leaves that storey's windows free. */
    private static final double SILL = 0.7;

    private static final double SAME = 0.01;

    /** In metres along the wall. */
    private record Row(double start, double length) {
        boolean isLike(@Nullable Row other) {
            return other != null && Math.abs(start - other.start) < SAME && Math.abs(length - other.length) < SAME;
        }
    }

    private final double[] right;
    private final double floor;
    private Row main = new Row(0, 0);
    private Row gable = new Row(0, 0);
    private int first;
    private int count;
    private final double eaves;

    /** {@code covered} is the elevation up to which it is a party wall. */
    public WallLayout(Surface wall, WindowPlan.Storeys storeys, double covered) {
        double[] normal = wall.normal();
        double level = Math.hypot(normal[0], normal[1]);
        right = new double[] {-normal[1] / level, normal[0] / level};
        floor = storeys.floor(0);
        List<@Nullable Row> rows = new ArrayList<>();
        for (int storey = 0;
                storey < MOST_STOREYS && storeys.floor(storey) < wall.bounds().maxZ();
                storey++) {
            rows.add(storeys.floor(storey) + SILL < covered ? null : longest(storeys.rows(wall, storey)));
        }
        for (int from = 0, to; from < rows.size(); from = to) {
            Row row = rows.get(from);
            to = from + 1;
            while (row != null && to < rows.size() && row.isLike(rows.get(to))) {
                to++;
            }
            if (row != null && (to - from) * row.length > count * main.length) {
                main = row;
                first = from;
                count = to - from;
                Row above = to < rows.size() ? rows.get(to) : null;
                gable = above == null ? new Row(0, 0) : new Row(above.start - row.start, above.length);
            }
        }
        double[] ring = wall.rings().get(0);
        double top = wall.bounds().maxZ();
        if (count == 0) {
            main = new Row(along(ring[0], ring[1]), 0);
        }
        long atTop = IntStream.range(0, ring.length / 3)
                .filter(corner -> ring[3 * corner + 2] > top - 0.3)
                .count();
        eaves = atTop > 1 && count > 0 ? top - floor : 0;
    }

    /** Whether it has no window. */
    boolean isBlank() {
        return count == 0;
    }

    /** The height of a level top above the ground floor of a wall with windows, or else 0. */
    public int eaves() {
        return upright(eaves);
    }

    /**
     * Three pairs for a corner: its place from the left end of the main row and from the ground floor; that row's length, and
     * its first storey plus 128 times their count; the gable's row, by its start and its length.
     */
    public int[] at(double x, double y, double z) {
        return new int[] {
            units(along(x, y) - main.start),
            upright(z - floor),
            lengthOf(main),
            first + (MOST_STOREYS + 1) * count,
            units(gable.start),
            lengthOf(gable)
        };
    }

    private @Nullable Row longest(List<double[]> spans) {
        return spans.stream()
                .map(span -> new Row(along(span[0], span[1]), along(span[3], span[4]) - along(span[0], span[1])))
                .max(Comparator.comparingDouble(Row::length))
                .orElse(null);
    }

    private double along(double x, double y) {
        return x * right[0] + y * right[1];
    }

    /** Rounded up, so that it divides into as many bays as the exact length. */
    private static int lengthOf(Row row) {
        return (int) Math.min(Short.MAX_VALUE, Math.ceil((row.length - 3e-6) / UNIT));
    }

    /** Heights need only every second step, and so pack smaller. */
    private static int upright(double metres) {
        return 2 * Math.min(Short.MAX_VALUE / 2, Math.max(-Short.MAX_VALUE / 2, units(metres / 2)));
    }

    private static int units(double metres) {
        return (int) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(metres / UNIT)));
    }
}
