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

    /** A longer rim is sampled less finely than the terrain. */
    private static final int MOST_RIM_NODES = 1 << 18;

    private final Terrain terrain;
    private final Bounds grid;

    /** The metres between the rim's nodes, and their heights, anticlockwise from the south-west corner. */
    private final double spacing;

    private final double[] rim;

    /** The integral of the height along the rim, in steps. */
    private final double[] rimSums;

    private final double plain;
    private final double reach;

    Surroundings(Terrain terrain) {
        this.terrain = terrain;
        grid = terrain.bounds();
        double width = grid.maxX() - grid.minX();
        double depth = grid.maxY() - grid.minY();
        int length = (int) Math.min(MOST_RIM_NODES, Math.round(2 * (width + depth) / terrain.cellSize()));
        spacing = 2 * (width + depth) / length;
        Terrain sampled = terrain.overview(spacing);
        rim = new double[length + 1];
        for (int step = 0; step <= length; step++) {
            double ahead = step * spacing;
            double back = (length - step) * spacing;
            rim[step] = ahead <= back
                    ? sampled.heightAt(grid.minX() + Math.min(ahead, width), grid.minY() + Math.max(0, ahead - width))
                    : sampled.heightAt(grid.minX() + Math.max(0, back - depth), grid.minY() + Math.min(back, depth));
        }
        rimSums = new double[length + 1];
        for (int step = 0; step < length; step++) {
            rimSums[step + 1] = rimSums[step] + (rim[step] + rim[step + 1]) / 2;
        }
        plain = rimSums[length] / length;
        double relief = 0;
        for (int step = 0; step < length; step++) {
            relief = Math.max(relief, Math.abs(rim[step] - plain));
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

    /** For those who sample it so many metres apart. */
    double heightAt(double x, double y, double apart) {
        double rimX = Math.max(grid.minX(), Math.min(grid.maxX(), x));
        double rimY = Math.max(grid.minY(), Math.min(grid.maxY(), y));
        double distance = Math.hypot(x - rimX, y - rimY);
        if (distance < 1e-3) {
            return terrain.overview(apart).heightAt(x, y);
        }
        if (!(distance < reach)) {
            return plain;
        }
        double along = (rimX - grid.minX() + rimY - grid.minY()) / spacing;
        double middle = rimY == grid.minY() || rimX == grid.maxX() ? along : -along;
        double half = distance / spacing;
        double edge = (rimSum(middle + half) - rimSum(middle - half)) / (2 * half);
        double t = distance / reach;
        return edge + (plain - edge) * t * t * (3 - 2 * t);
    }

    /** The integral up to any position, going round the rim as often as needed. */
    private double rimSum(double position) {
        int length = rimSums.length - 1;
        int whole = (int) Math.floor(position);
        int step = Math.floorMod(whole, length);
        double part = position - whole;
        double meanHeight = rim[step] + (rim[step + 1] - rim[step]) * part / 2;
        return Math.floorDiv(whole, length) * rimSums[length] + rimSums[step] + meanHeight * part;
    }
}
