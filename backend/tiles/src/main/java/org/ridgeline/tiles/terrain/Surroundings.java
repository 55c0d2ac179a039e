package org.ridgeline.tiles.terrain;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

/**
 * A terrain continued beyond its grid, without a step. Further out, the heights along its rim are averaged over an ever
 * longer stretch, so that a ditch does not run on as a furrow, and they settle on a plain at the rim's mean height.
 * Where there is a wider terrain, they settle on that: the rim's heights then count from it.
 */
final class Surroundings {
    private static final double MIN_REACH = 200;

    /** Metres of run for each metre between the rim and the plain. */
    private static final double GENTLENESS = 8;

    /** A longer rim is sampled less finely than the terrain. */
    private static final int MOST_RIM_NODES = 1 << 18;

    private final Terrain terrain;
    private final Bounds grid;
    private final @Nullable Surroundings wider;

    /** The metres between the rim's nodes, and their heights, anticlockwise from the south-west corner. */
    private final double spacing;

    private final double[] rim;

    /** The integral of the height along the rim, in steps. */
    private final double[] rimSums;

    /** Where the rim's heights settle. */
    private final double settled;

    private final double reach;

    Surroundings(Terrain terrain) {
        this(terrain, null);
    }

    Surroundings(Terrain terrain, @Nullable Terrain widerTerrain) {
        this.terrain = terrain;
        wider = widerTerrain == null ? null : new Surroundings(widerTerrain);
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
            double x = grid.minX() + (ahead <= back ? Math.min(ahead, width) : Math.max(0, back - depth));
            double y = grid.minY() + (ahead <= back ? Math.max(0, ahead - width) : Math.min(back, depth));
            rim[step] = sampled.heightAt(x, y) - base(x, y, spacing);
        }
        rimSums = new double[length + 1];
        for (int step = 0; step < length; step++) {
            rimSums[step + 1] = rimSums[step] + (rim[step] + rim[step + 1]) / 2;
        }
        settled = wider == null ? rimSums[length] / length : 0;
        double relief = 0;
        for (int step = 0; step < length; step++) {
            relief = Math.max(relief, Math.abs(rim[step] - settled));
        }
        reach = Math.max(MIN_REACH, GENTLENESS * relief);
    }

    /** The height of everything outside {@link #bounds}. */
    double plain() {
        return wider == null ? settled : wider.plain();
    }

    /** The grids and the slopes around them. */
    Bounds bounds() {
        Bounds own = new Bounds(
                grid.minX() - reach,
                grid.minY() - reach,
                grid.minZ(),
                grid.maxX() + reach,
                grid.maxY() + reach,
                grid.maxZ());
        return wider == null ? own : own.union(wider.bounds());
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
            return base(x, y, apart) + settled;
        }
        double along = (rimX - grid.minX() + rimY - grid.minY()) / spacing;
        double middle = rimY == grid.minY() || rimX == grid.maxX() ? along : -along;
        double half = distance / spacing;
        double edge = (rimSum(middle + half) - rimSum(middle - half)) / (2 * half);
        double t = distance / reach;
        return base(x, y, apart) + edge + (settled - edge) * t * t * (3 - 2 * t);
    }

    /** What the rim's heights count from. */
    private double base(double x, double y, double apart) {
        return wider == null ? 0 : wider.heightAt(x, y, apart);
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
