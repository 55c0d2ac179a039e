package org.ridgeline.tiles.terrain;

import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

/**
 * A terrain continued beyond its grid, without a step. Further out, the heights along its rim are averaged over an ever
 * longer stretch, so that a ditch does not run on as a furrow, and they settle on a plain at the rim's mean height.
 */
final class Surroundings {
    private static final double MIN_REACH = 200;

    /** Metres of run for each metre between the rim and the plain. */
    private static final double GENTLENESS = 8;

    private final Terrain terrain;
    private final Bounds grid;

    /** The integral of the height along the rim, anticlockwise from the south-west corner, in cells. */
    private final double[] rimSums;

    private final double plain;
    private final double reach;

    Surroundings(Terrain terrain) {
        this.terrain = terrain;
        grid = terrain.bounds();
        int length = 2 * (terrain.columns() + terrain.rows() - 2);
        rimSums = new double[length + 1];
        for (int step = 0; step < length; step++) {
            rimSums[step + 1] = rimSums[step] + (rimNode(step) + rimNode(step + 1)) / 2;
        }
        plain = rimSums[length] / length;
        double relief = 0;
        for (int step = 0; step < length; step++) {
            relief = Math.max(relief, Math.abs(rimNode(step) - plain));
        }
        reach = Math.max(MIN_REACH, GENTLENESS * relief);
    }

    /** The height of everything outside {@link #bounds}. */
    double plain() {
        return plain;
    }

    /** The grid and the slope around it. */
    Bounds bounds() {
        return new Bounds(
                grid.minX() - reach,
                grid.minY() - reach,
                grid.minZ(),
                grid.maxX() + reach,
                grid.maxY() + reach,
                grid.maxZ());
    }

    double heightAt(double x, double y) {
        double rimX = Math.max(grid.minX(), Math.min(grid.maxX(), x));
        double rimY = Math.max(grid.minY(), Math.min(grid.maxY(), y));
        double distance = Math.hypot(x - rimX, y - rimY);
        if (distance < 1e-3) {
            return terrain.heightAt(x, y);
        }
        if (!(distance < reach)) {
            return plain;
        }
        double along = (rimX - grid.minX() + rimY - grid.minY()) / terrain.cellSize();
        double middle = rimY == grid.minY() || rimX == grid.maxX() ? along : -along;
        double half = distance / terrain.cellSize();
        double rim = (rimSum(middle + half) - rimSum(middle - half)) / (2 * half);
        double t = distance / reach;
        return rim + (plain - rim) * t * t * (3 - 2 * t);
    }

    /** The integral up to any position, going round the rim as often as needed. */
    private double rimSum(double position) {
        int length = rimSums.length - 1;
        int whole = (int) Math.floor(position);
        int step = Math.floorMod(whole, length);
        double part = position - whole;
        double meanHeight = rimNode(step) + (rimNode(step + 1) - rimNode(step)) * part / 2;
        return Math.floorDiv(whole, length) * rimSums[length] + rimSums[step] + meanHeight * part;
    }

    private double rimNode(int step) {
        int width = terrain.columns() - 1;
        int depth = terrain.rows() - 1;
        int back = 2 * (width + depth) - step;
        return step <= back
                ? terrain.node(Math.min(step, width), Math.max(0, step - width))
                : terrain.node(Math.max(0, back - depth), Math.min(back, depth));
    }
}
