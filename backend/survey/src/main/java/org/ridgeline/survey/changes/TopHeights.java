package org.ridgeline.survey.changes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ridgeline.model.points.PointCloud;

/** How high a survey's solid things reach, cell by cell, and how dense its pulses are. It grows window by window. */
final class TopHeights {
    /** In metres. A point is held against the nine cells around it. */
    private static final double CELL = 0.7;

    /** In metres: what ends this little under a point still reaches it. */
    private static final double SLACK = 0.5;

    /** Cells along a sheet's side, and along that of a square which counts as flown if it holds a pulse. */
    private static final int SIDE = 96;

    private static final int SQUARE = 6;

    private record Sheet(float[] tops, BitSet flown) {}

    private final Map<Long, Sheet> sheets = new HashMap<>();
    private long pulses;

    void add(Shapes shapes) {
        PointCloud points = shapes.points;
        for (int i = 0; i < points.size(); i++) {
            long column = (long) Math.floor(points.x(i) / CELL);
            long row = (long) Math.floor(points.y(i) / CELL);
            Sheet sheet = sheets.computeIfAbsent(key(column, row), key -> blank());
            sheet.flown().set(Math.floorMod(row, SIDE) / SQUARE * SIDE + Math.floorMod(column, SIDE) / SQUARE);
            pulses += points.isLastReturn(i) ? 1 : 0;
            Shapes.Kind kind = shapes.kind(i);
            if ((kind == Shapes.Kind.PLANE || kind == Shapes.Kind.ROUGH) && shapes.height(i) > Grouping.LOWEST_ROOF) {
                sheet.tops()[cell(column, row)] = Math.max(sheet.tops()[cell(column, row)], (float) points.z(i));
            }
        }
    }

    /** Whether something beside a place is as high. */
    boolean reach(double x, double y, double z) {
        for (int around = 0; around < 9; around++) {
            long column = (long) Math.floor(x / CELL) + around % 3 - 1;
            long row = (long) Math.floor(y / CELL) + around / 3 - 1;
            Sheet sheet = sheets.get(key(column, row));
            if (sheet != null && sheet.tops()[cell(column, row)] > z - SLACK) {
                return true;
            }
        }
        return false;
    }

    /** The pulses' spacing so far, in multiples of the paper's, and at least 1. */
    double scale() {
        double squares = sheets.values().stream()
                .mapToInt(sheet -> sheet.flown().cardinality())
                .sum();
        return Math.max(1, CELL * SQUARE * Math.sqrt(squares / (double) Math.max(1, pulses)) / Evidence.SPACING);
    }

    private static Sheet blank() {
        float[] tops = new float[SIDE * SIDE];
        Arrays.fill(tops, Float.NEGATIVE_INFINITY);
        return new Sheet(tops, new BitSet());
    }

    private static long key(long column, long row) {
        return Math.floorDiv(column, SIDE) * 1_000_000_007L + Math.floorDiv(row, SIDE);
    }

    private static int cell(long column, long row) {
        return Math.floorMod(row, SIDE) * SIDE + Math.floorMod(column, SIDE);
    }
}
