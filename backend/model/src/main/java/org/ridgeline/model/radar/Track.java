package org.ridgeline.model.radar;

import org.locationtech.jts.geom.Envelope;

/**
 * A straight, level flight over a flat earth, and the slant-range grid of the image that it takes. Rows and columns are
 * whole at the centres of pixels. "Across" is the distance in plan from the track, on the side that the radar looks to.
 */
public final class Track {
    /** The look angles, in degrees off nadir, between which a radar image shows buildings. */
    public static final int STEEPEST = 15;

    public static final int FLATTEST = 75;

    /** The pixels of an image; spacings and the slant range of column 0 are in metres. */
    public record Grid(int rows, int columns, double nearRange, double rangeSpacing, double azimuthSpacing) {}

    private final double x;
    private final double y;
    private final double z;
    private final double heading;
    private final boolean right;
    private final Grid grid;
    private final double aheadX;
    private final double aheadY;

    /** The sensor takes row 0 at (x, y, z). The heading is in degrees clockwise from grid north. */
    public Track(double x, double y, double z, double heading, boolean right, Grid grid) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.heading = heading;
        this.right = right;
        this.grid = grid;
        aheadX = Math.sin(Math.toRadians(heading));
        aheadY = Math.cos(Math.toRadians(heading));
    }

    public double[] start() {
        return new double[] {x, y, z};
    }

    public double altitude() {
        return z;
    }

    public double heading() {
        return heading;
    }

    public boolean looksRight() {
        return right;
    }

    public Grid grid() {
        return grid;
    }

    public int rows() {
        return grid.rows;
    }

    public int columns() {
        return grid.columns;
    }

    /** With {@link #lookY}, the unit vector in plan along which the radar looks. */
    public double lookX() {
        return right ? aheadY : -aheadY;
    }

    public double lookY() {
        return right ? -aheadX : aheadX;
    }

    public double row(double atX, double atY) {
        return ((atX - x) * aheadX + (atY - y) * aheadY) / grid.azimuthSpacing;
    }

    public double across(double atX, double atY) {
        return (atX - x) * lookX() + (atY - y) * lookY();
    }

    /** Where a scatterer is imaged. */
    public double column(double across, double height) {
        return columnOf(Math.sqrt(across * across + (z - height) * (z - height)));
    }

    public double columnOf(double range) {
        return (range - grid.nearRange) / grid.rangeSpacing;
    }

    public double range(double column) {
        return grid.nearRange + column * grid.rangeSpacing;
    }

    /** How far from the track a column's scatterer lies if it has this height; 0 if the range does not reach it. */
    public double acrossAt(double column, double height) {
        double range = range(column);
        return Math.sqrt(Math.max(0, range * range - (z - height) * (z - height)));
    }

    public double x(double row, double across) {
        return x + row * grid.azimuthSpacing * aheadX + across * lookX();
    }

    public double y(double row, double across) {
        return y + row * grid.azimuthSpacing * aheadY + across * lookY();
    }

    /** In radians off nadir. */
    public double lookAngle(double column, double height) {
        return Math.atan2(acrossAt(column, height), z - height);
    }

    /** The index of the pixel that images a place, or -1 if none does. */
    public int pixel(double atX, double atY, double height) {
        double across = across(atX, atY);
        long row = Math.round(row(atX, atY));
        long column = Math.round(column(across, height));
        return across < 0 || row < 0 || row >= rows() || column < 0 || column >= columns()
                ? -1
                : (int) (row * columns() + column);
    }

    /** The box around what the image shows of level ground. */
    public Envelope swath(double height) {
        Envelope box = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            double row = corner / 2 == 0 ? 0 : rows() - 1;
            double across = acrossAt(corner % 2 == 0 ? 0 : columns() - 1, height);
            box.expandToInclude(x(row, across), y(row, across));
        }
        return box;
    }

    /** The track of the image that has one pixel for each so many rows and columns of this one's. */
    public Track coarser(int rows, int columns) {
        double row = (rows - 1) / 2.0;
        return new Track(
                x(row, 0),
                y(row, 0),
                z,
                heading,
                right,
                new Grid(
                        grid.rows / rows,
                        grid.columns / columns,
                        range((columns - 1) / 2.0),
                        grid.rangeSpacing * columns,
                        grid.azimuthSpacing * rows));
    }
}
