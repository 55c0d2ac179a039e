package org.ridgeline.analysis.wind.flow;

/**
 * Where a mesh lies, and how fine it is: even cells in a box, and ever wider ones around and above it.
 *
 * @param x the box's middle in the city, like {@code y}
 * @param angle in radians, anticlockwise from the city's x to the mesh's
 * @param halfLength along the mesh's x, in metres like all that follow
 * @param tallest the height of the highest building that matters
 * @param coarseness how many times as wide its cells are as those of the finest mesh; they also grow faster
 */
public record Layout(
        double x,
        double y,
        double angle,
        double halfLength,
        double halfWidth,
        double tallest,
        double cell,
        double coarseness) {
    private static final double GROWTH = 0.13;
    private static final double GROWTH_UPWARD = 0.11;

    /** The open boundaries lie so many building heights away, and at least so many metres. */
    private static final double HEIGHTS_AROUND = 4;

    private static final double LEAST_AROUND = 250;
    private static final double HEIGHTS_UP = 3;
    private static final double LEAST_UP = 120;

    /** How far the mesh reaches beyond its box. */
    public double margin() {
        return Math.max(LEAST_AROUND, HEIGHTS_AROUND * tallest);
    }

    /** The same box with cells of so many times the width. */
    public Layout coarser(double times) {
        return new Layout(x, y, angle, halfLength, halfWidth, tallest, cell * times, coarseness * times);
    }

    public int cells() {
        return across(halfLength).count * across(halfWidth).count * upward().count;
    }

    Lattice lattice() {
        return new Lattice(across(halfLength), across(halfWidth), upward());
    }

    private Axis across(double half) {
        return Axis.upTo(half + margin(), at -> cell + GROWTH * Math.sqrt(coarseness) * Math.max(0, at - half))
                .mirrored();
    }

    /** People's height is to lie above the lowest cell, which only follows the law of the wall. */
    private Axis upward() {
        double lowest = Math.min(0.6 * cell, 0.7 + 0.15 * cell);
        return Axis.upTo(
                Math.max(LEAST_UP, HEIGHTS_UP * tallest),
                at -> lowest + GROWTH_UPWARD * Math.sqrt(coarseness) * (at + 2 * Math.max(0, at - 1.2 * tallest)));
    }

    /** A place of the mesh in the city. */
    public double[] toCity(double along, double across) {
        return new double[] {
            x + along * Math.cos(angle) - across * Math.sin(angle),
            y + along * Math.sin(angle) + across * Math.cos(angle)
        };
    }

    /** A place of the city on the mesh. */
    public double[] toMesh(double east, double north) {
        return new double[] {
            (east - x) * Math.cos(angle) + (north - y) * Math.sin(angle),
            (north - y) * Math.cos(angle) - (east - x) * Math.sin(angle)
        };
    }
}
