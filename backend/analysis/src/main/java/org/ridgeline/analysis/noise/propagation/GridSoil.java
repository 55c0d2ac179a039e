package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;

/**
 * Ground from two grids. Steps along a path grow with the distance from its ends, where a bank or a verge matters less.
 *
 * @param terrain elevations at the nodes
 * @param elsewhere the ground factor where the cover has none
 */
public record GridSoil(Nodes terrain, Cells cover, double elsewhere) implements Soil {
    /** The share of the distance from the nearer end that a step may have. */
    private static final double GROWTH = 0.3;

    private static final double EXACT_GROWTH = 0.02;

    /** In metres. */
    private static final double LONGEST_STEP = 30;

    /** A ground factor is kept in so many steps, which hold every twentieth exactly. */
    public static final int STEPS = 100;

    /** Squares in rows from the south-west, each with 0, or with 1 more than its ground factor's steps. */
    public record Cells(double west, double south, double cell, int columns, int rows, byte[] steps)
            implements Serializable {}

    /** Values in rows from the south-west. */
    public record Nodes(double west, double south, double cell, int columns, int rows, float[] values)
            implements Serializable {}

    @Override
    public double heightAt(double x, double y) {
        int columns = terrain.columns;
        double east = within((x - terrain.west) / terrain.cell, columns);
        double north = within((y - terrain.south) / terrain.cell, terrain.rows);
        int column = (int) east;
        int row = (int) north;
        float[] z = terrain.values;
        int at = row * columns + column;
        double low = z[at] + (east - column) * (z[at + 1] - z[at]);
        double high = z[at + columns] + (east - column) * (z[at + columns + 1] - z[at + columns]);
        return low + (north - row) * (high - low);
    }

    private static double within(double index, int nodes) {
        return index < 0 ? 0 : index >= nodes - 1 ? nodes - 1.000001 : index;
    }

    @Override
    public double softnessAt(double x, double y) {
        double east = (x - cover.west) / cover.cell;
        double north = (y - cover.south) / cover.cell;
        int steps = east < 0 || north < 0 || east >= cover.columns || north >= cover.rows
                ? 0
                : cover.steps[((int) north) * cover.columns + (int) east];
        return steps == 0 ? elsewhere : (steps - 1) * (1.0 / STEPS);
    }

    @Override
    public void heights(double x, double y, double east, double north, double length, boolean exact, Sink sink) {
        double least = terrain.cell / (terrain.cell > 4 ? 2 : 1);
        for (double at = least; at < length - 0.01; at += step(at, length, least, exact ? 0 : GROWTH)) {
            sink.accept(at, heightAt(x + at * east, y + at * north));
        }
    }

    @Override
    public void softness(double x, double y, double east, double north, double length, boolean exact, Sink sink) {
        double last = elsewhere;
        for (double at = 0; at < length && cover.columns > 0; ) {
            double step = step(at, length, exact ? cover.cell : 2 * cover.cell, exact ? EXACT_GROWTH : GROWTH);
            double middle = at + step / 2 < length ? at + step / 2 : (at + length) / 2;
            double here = softnessAt(x + middle * east, y + middle * north);
            if (here != last && at > 0) {
                sink.accept(at, last);
            }
            last = here;
            at += step;
        }
        sink.accept(length, last);
    }

    private static double step(double at, double length, double least, double growth) {
        double step = growth * (2 * at < length ? at : length - at);
        step = step > LONGEST_STEP ? LONGEST_STEP : step;
        return step < least ? least : step;
    }
}
