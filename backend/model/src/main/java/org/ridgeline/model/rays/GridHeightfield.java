package org.ridgeline.model.rays;

import java.util.Arrays;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

/**
 * A terrain in memory that stops rays. A pyramid of the greatest height and slope in ever larger
 * squares lets a ray pass over many cells in a step. Immutable.
 */
final class GridHeightfield implements Heightfield {
    private final GridTerrain terrain;
    private final int columns;
    private final int rows;

    /** By level from 1; a square of level k is 2^k cells wide. */
    private final float[][] tops;

    private final float[][] slopes;

    GridHeightfield(GridTerrain terrain) {
        this.terrain = terrain;
        columns = terrain.columns() - 1;
        rows = terrain.rows() - 1;
        int levels = Math.max(2, 33 - Integer.numberOfLeadingZeros(Math.max(columns, rows) - 1));
        tops = new float[levels][];
        slopes = new float[levels][];
        for (int level = 1; level < levels; level++) {
            tops[level] = new float[width(level) * (((rows - 1) >> level) + 1)];
            slopes[level] = new float[tops[level].length];
            Arrays.fill(tops[level], Float.NEGATIVE_INFINITY);
            for (int row = 0; row <= (rows - 1) >> (level - 1); row++) {
                for (int column = 0; column < width(level - 1); column++) {
                    int to = (row >> 1) * width(level) + (column >> 1);
                    int from = row * width(level - 1) + column;
                    tops[level][to] = Math.max(tops[level][to], level == 1 ? top(column, row) : tops[level - 1][from]);
                    slopes[level][to] =
                            Math.max(slopes[level][to], level == 1 ? slope(column, row) : slopes[level - 1][from]);
                }
            }
        }
    }

    @Override
    public Terrain terrain() {
        return terrain;
    }

    @Override
    public double clearSlope(double x, double y, double z) {
        Bounds box = terrain.bounds();
        if (z > box.maxZ()) {
            return 0;
        }
        double gap = Math.hypot(
                Math.max(0, Math.max(box.minX() - x, x - box.maxX())),
                Math.max(0, Math.max(box.minY() - y, y - box.maxY())));
        if (gap > 0 || z < terrain.heightAt(x, y)) {
            return (box.maxZ() - z) / gap;
        }
        int column = Math.min(columns - 1, (int) ((x - box.minX()) / terrain.cellSize()));
        int row = Math.min(rows - 1, (int) ((y - box.minY()) / terrain.cellSize()));
        double bound = 0;
        // What the nine squares of one level add to those of the last lies at least one of the last's away.
        for (int level = 1; level < tops.length; level++) {
            float top = Float.NEGATIVE_INFINITY;
            float slope = 0;
            for (int r = Math.max(0, (row >> level) - 1); r <= Math.min((rows - 1) >> level, (row >> level) + 1); r++) {
                for (int c = Math.max(0, (column >> level) - 1);
                        c <= Math.min(width(level) - 1, (column >> level) + 1);
                        c++) {
                    top = Math.max(top, tops[level][r * width(level) + c]);
                    slope = Math.max(slope, slopes[level][r * width(level) + c]);
                }
            }
            double distance = level == 1 ? 0 : terrain.cellSize() * (1 << (level - 1));
            bound = top < z ? bound : Math.max(bound, Math.min(slope, (top - z + 1e-6) / distance));
        }
        return bound;
    }

    @Override
    public double hit(Ray ray) {
        Bounds box = terrain.bounds();
        double u = (ray.x - box.minX()) / terrain.cellSize();
        double v = (ray.y - box.minY()) / terrain.cellSize();
        double du = ray.dx / terrain.cellSize();
        double dv = ray.dy / terrain.cellSize();
        double perU = Ray.inverse(ray.dx) * terrain.cellSize();
        double perV = Ray.inverse(ray.dy) * terrain.cellSize();
        double t =
                Math.max(ray.near, Math.max(((perU < 0 ? columns : 0) - u) * perU, ((perV < 0 ? rows : 0) - v) * perV));
        double end =
                Math.min(ray.far, Math.min(((perU < 0 ? 0 : columns) - u) * perU, ((perV < 0 ? 0 : rows) - v) * perV));
        end = ray.dz > 0 ? Math.min(end, (box.maxZ() - ray.z) / ray.dz) : end;
        int column = Math.max(0, Math.min(columns - 1, (int) (u + t * du)));
        int row = Math.max(0, Math.min(rows - 1, (int) (v + t * dv)));
        double level = Math.sqrt(ray.dx * ray.dx + ray.dy * ray.dy);
        for (int k = 0; t < end && column >= 0 && row >= 0 && column < columns && row < rows; ) {
            int west = (column >> k) << k;
            int south = (row >> k) << k;
            double leaveU = ((perU < 0 ? west : west + (1 << k)) - u) * perU;
            double leaveV = ((perV < 0 ? south : south + (1 << k)) - v) * perV;
            double leave = Math.max(t, Math.min(end, Math.min(leaveU, leaveV)));
            if (k == 0) {
                double under = under(
                        column,
                        row,
                        u + t * du - column,
                        v + t * dv - row,
                        du,
                        dv,
                        ray.z + t * ray.dz,
                        ray.dz,
                        leave - t);
                if (under >= 0) {
                    return t + under;
                }
            } else {
                int square = (row >> k) * width(k) + (column >> k);
                if (ray.z + (ray.dz > 0 ? t : leave) * ray.dz <= tops[k][square]
                        && ray.dz <= slopes[k][square] * level) {
                    k--;
                    continue;
                }
            }
            t = leave;
            if (leaveU < leaveV) {
                column = perU < 0 ? west - 1 : west + (1 << k);
                row = Math.max(south, Math.min(Math.min(rows, south + (1 << k)) - 1, (int) (v + t * dv)));
            } else {
                row = perV < 0 ? south - 1 : south + (1 << k);
                column = Math.max(west, Math.min(Math.min(columns, west + (1 << k)) - 1, (int) (u + t * du)));
            }
            k = Math.min(k + 1, tops.length - 1);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Within a cell the clearance is a parabola. Returns its first root up to {@code span}, or -1. */
    private double under(
            int column, int row, double u, double v, double du, double dv, double z, double dz, double span) {
        double base = terrain.node(column, row);
        double east = terrain.node(column + 1, row) - base;
        double north = terrain.node(column, row + 1) - base;
        double twist = terrain.node(column + 1, row + 1) - base - east - north;
        double c = z - (base + east * u + north * v + twist * u * v);
        double b = dz - (east * du + north * dv + twist * (u * dv + v * du));
        double discriminant = b * b + 4 * twist * du * dv * c;
        if (c < 0) {
            return 0;
        }
        double divisor = discriminant < 0 ? 0 : Math.sqrt(discriminant) - b;
        return divisor > 0 && 2 * c <= span * divisor ? 2 * c / divisor : -1;
    }

    private int width(int level) {
        return ((columns - 1) >> level) + 1;
    }

    private float top(int column, int row) {
        return Math.max(
                Math.max(terrain.node(column, row), terrain.node(column + 1, row)),
                Math.max(terrain.node(column, row + 1), terrain.node(column + 1, row + 1)));
    }

    private float slope(int column, int row) {
        float east = Math.max(
                Math.abs(terrain.node(column + 1, row) - terrain.node(column, row)),
                Math.abs(terrain.node(column + 1, row + 1) - terrain.node(column, row + 1)));
        float north = Math.max(
                Math.abs(terrain.node(column, row + 1) - terrain.node(column, row)),
                Math.abs(terrain.node(column + 1, row + 1) - terrain.node(column + 1, row)));
        return Math.nextUp((float) (Math.sqrt(east * east + north * north) / terrain.cellSize()));
    }
}
