package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A row of cells, numbered from 1. Cells 0 and {@code count + 1} are the boundaries, and have no width. */
final class Axis {
    final int count;
    private final double[] edges;

    Axis(double... edges) {
        this.edges = edges;
        count = edges.length - 1;
    }

    /** From 0 to at least {@code length}, each cell as wide as a function of where it begins. */
    static Axis upTo(double length, DoubleUnaryOperator width) {
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        for (double at = 0; at < length; ) {
            at += width.applyAsDouble(at);
            edges.add(at);
        }
        return new Axis(edges.build().toArray());
    }

    /** This one, and its mirror image about 0. */
    Axis mirrored() {
        double[] both = new double[2 * count + 1];
        Arrays.setAll(both, i -> i < count ? -edges[count - i] : edges[i - count]);
        return new Axis(both);
    }

    double start(int cell) {
        return edges[Math.max(0, cell - 1)];
    }

    double end(int cell) {
        return edges[Math.min(count, cell)];
    }

    double width(int cell) {
        return end(cell) - start(cell);
    }

    double centre(int cell) {
        return (start(cell) + end(cell)) / 2;
    }

    /** From the centre of the cell before. */
    double step(int cell) {
        return centre(cell) - centre(cell - 1);
    }

    /** The cell that holds a position, or the nearest. */
    int cellAt(double position) {
        int found = Arrays.binarySearch(edges, position);
        return Math.max(1, Math.min(count, found >= 0 ? found + 1 : -found - 1));
    }

    /** A position as the number of the cell whose centre is before it, plus the share of the way to the next. */
    double indexAt(double position) {
        int cell = cellAt(position);
        int before = Math.max(1, Math.min(count - 1, position < centre(cell) ? cell - 1 : cell));
        return before + Math.max(0, Math.min(1 - 1e-9, (position - centre(before)) / step(before + 1)));
    }

    /** With neighbours joined for as long as they are narrower than {@code least} together. */
    Axis joined(double least) {
        DoubleStream.Builder kept = DoubleStream.builder().add(edges[0]);
        double last = edges[0];
        for (int i = 1; i <= count; i++) {
            if (edges[i] - last >= least || i == count || width(i + 1) >= least) {
                last = edges[i];
                kept.add(last);
            }
        }
        return new Axis(kept.build().toArray());
    }
}
