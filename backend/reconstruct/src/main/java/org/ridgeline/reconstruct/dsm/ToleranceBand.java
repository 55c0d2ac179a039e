package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;
import org.ridgeline.model.raster.Raster;

/**
 * Proves that every point of a triangle is within the tolerance of the surface: one half of the Hausdorff bound.
 *
 * <p>The surface is continuous, so a point is near enough if it is neither above all that is within the tolerance of
 * the surface, nor below all of it. The space below a ball around a node, or below a capsule around an edge, is convex.
 * So it holds a piece of the triangle if it holds the piece's corners. Pieces are halved until each has such a proof.
 */
final class ToleranceBand {
    private static final int DEEPEST = 8;

    /** A piece that is smaller than this share of the tolerance is not halved. */
    private static final double FINEST = 0.15;

    /** How many cells away nodes are tried one by one. */
    private static final int FARTHEST = 3;

    private static final int SMALL = 4;
    private static final int[] EDGE_X = {1, 1, 0, -1, -1, 0};
    private static final int[] EDGE_Y = {0, 1, 1, 0, -1, -1};

    private final Raster field;
    private final double tolerance;
    private final double squared;
    private final double reach;

    /** The column and row of the last node that gave a proof, for each side. It often serves for the next cell too. */
    private final int[] recent = new int[4];

    /** For each cell, the heights between which all above it is near enough; NaN until they are needed. */
    private final float[] ceilings;

    private final float[] floors;

    /** The nodes that are within the tolerance of a whole cell, from its first node, and how far above them that holds. */
    private final IntList offsets = new IntList();

    private final double[] lifts;
    private final Piece whole = new Piece();
    private final Piece spare = new Piece();
    private final Piece strip = new Piece();
    private final Piece[] pieces = new Piece[DEEPEST + 1];
    private final Triangle facet = new Triangle();
    private final double[] cell = new double[12];

    /** The raster needs a margin around all triangles that is wider than the tolerance. */
    ToleranceBand(Raster field, double tolerance) {
        this.field = field;
        this.tolerance = tolerance;
        squared = tolerance * tolerance;
        reach = Math.min(FARTHEST, tolerance + 0.5);
        ceilings = new float[field.values.length];
        floors = new float[field.values.length];
        Arrays.fill(ceilings, Float.NaN);
        Arrays.setAll(pieces, depth -> new Piece());
        int stride = Math.max(1, (int) (tolerance / 4));
        int steps = (int) (tolerance / stride);
        lifts = new double[4 * (steps + 1) * (steps + 1)];
        for (int j = -steps - 1; j <= steps; j++) {
            for (int i = -steps - 1; i <= steps; i++) {
                double farX = 1.0 + stride * (i < 0 ? -i - 1 : i);
                double farY = 1.0 + stride * (j < 0 ? -j - 1 : j);
                if (farX * farX + farY * farY <= squared) {
                    lifts[offsets.size() / 2] = Math.sqrt(squared - farX * farX - farY * farY);
                    offsets.add((int) (i < 0 ? 1 - farX : farX)).add((int) (j < 0 ? 1 - farY : farY));
                }
            }
        }
    }

    boolean holds(Triangle triangle) {
        whole.set(triangle);
        if (triangle.maxY - triangle.minY <= SMALL
                && whole.measure().maxX - whole.minX <= SMALL
                && holdsSmall(triangle)) {
            return true;
        }
        float[] z = field.values;
        for (int row = (int) triangle.minY; row < triangle.maxY; row++) {
            strip.cut(spare.cut(whole, 0, 1, row + 1), 0, -1, -row).measure();
            int column = (int) strip.minX;
            int node = row * field.columns + column;
            double south = triangle.heightAt(column, row);
            boolean before = isClose(z, node, south, triangle);
            for (; column < strip.maxX; column++, node++) {
                south += triangle.slopeX;
                boolean after = isClose(z, node + 1, south, triangle);
                if (!(before && after) && !holdsOver(column, row)) {
                    return false;
                }
                before = after;
            }
        }
        return true;
    }

    /** Whether a gap triangle's sides keep near to missing data, so that no crack runs on from a gap. */
    boolean bordersGap(Triangle triangle) {
        double[] p = triangle.p;
        int radius = (int) Math.max(1, tolerance);
        for (int a = 6, b = 0; b < 9; a = b, b += 3) {
            int steps = 1 + (int) ((Math.abs(p[b] - p[a]) + Math.abs(p[b + 1] - p[a + 1])) / radius);
            for (int step = 0; step < steps; step++) {
                double share = (step + 0.5) / steps;
                int x = (int) Math.round(p[a] + share * (p[b] - p[a]));
                int y = (int) Math.round(p[a + 1] + share * (p[b + 1] - p[a + 1]));
                if (!Float.isNaN(field.at(x, y)) && !hasGap(x, y, radius)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Most triangles are so small that the cells of their whole box can be tried, without cutting them. */
    private boolean holdsSmall(Triangle triangle) {
        for (int row = (int) whole.minY; row < whole.maxY; row++) {
            for (int column = (int) whole.minX; column < whole.maxX; column++) {
                int node = row * field.columns + column;
                double south = triangle.heightAt(column, row);
                if (!(isClose(field.values, node, south, triangle)
                                && isClose(field.values, node + 1, south + triangle.slopeX, triangle))
                        && !isBetween(whole, column, row)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBetween(Piece piece, int column, int row) {
        int node = row * field.columns + column;
        if (Float.isNaN(ceilings[node])) {
            survey(column, row, node);
        }
        return piece.maxZ <= ceilings[node] && piece.minZ >= floors[node];
    }

    private boolean hasGap(int x, int y, int radius) {
        for (int row = y - radius; row <= y + radius; row++) {
            for (int column = x - radius; column <= x + radius; column++) {
                if (Float.isNaN(field.at(column, row))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isClose(float[] z, int node, double south, Triangle triangle) {
        return Math.abs(z[node] - south) <= tolerance
                && Math.abs(z[node + field.columns] - south - triangle.slopeY) <= tolerance;
    }

    private boolean holdsOver(int column, int row) {
        if (isBetween(strip, column, row)) {
            return true;
        }
        int node = row * field.columns + column;
        Piece piece = pieces[0]
                .cut(spare.cut(strip, 1, 0, column + 1), -1, 0, -column)
                .measure();
        return (piece.maxZ <= ceilings[node] || prove(0, 1, column, row))
                && (piece.minZ >= floors[node] || prove(0, -1, column, row));
    }

    private void survey(int column, int row, int node) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < 4; k++) {
            lowest = Math.min(lowest, field.at(column + (k & 1), row + (k >> 1)));
            highest = Math.max(highest, field.at(column + (k & 1), row + (k >> 1)));
        }
        double ceiling = Double.isNaN(lowest) ? Double.NEGATIVE_INFINITY : lowest + tolerance;
        double floor = Double.isNaN(lowest) ? Double.POSITIVE_INFINITY : highest - tolerance;
        for (int k = 0; k < offsets.size(); k += 2) {
            float z = field.at(column + offsets.get(k), row + offsets.get(k + 1));
            ceiling = Triangle.most(z + lifts[k / 2], ceiling);
            floor = Triangle.least(z - lifts[k / 2], floor);
        }
        ceilings[node] = (float) ceiling;
        floors[node] = (float) floor;
    }

    /** That the piece at a depth is not too high (side 1), or not too low (side -1). */
    private boolean prove(int depth, int side, int column, int row) {
        Piece piece = pieces[depth];
        if (piece.isEmpty() || isByNodes(piece, side) || (depth > 0 && isByFacet(piece, column, row))) {
            return true;
        }
        double width = piece.maxX - piece.minX;
        double height = piece.maxY - piece.minY;
        if (depth == DEEPEST || (depth > 0 && Math.max(width, height) < FINEST * tolerance)) {
            return false;
        }
        // The first cut is the cell's diagonal.
        double a = depth == 0 || width > height ? 1 : 0;
        double b = depth == 0 ? -1 : 1 - a;
        double limit = depth == 0 ? column - row : a * (piece.minX + width / 2) + b * (piece.minY + height / 2);
        for (int half = -1; half <= 1; half += 2) {
            pieces[depth + 1].cut(piece, half * a, half * b, half * limit).measure();
            if (!prove(depth + 1, side, column, row)) {
                return false;
            }
        }
        return true;
    }

    private boolean isByFacet(Piece piece, int column, int row) {
        for (int k = 0; k < 4; k++) {
            cell[3 * k] = column + (k & 1);
            cell[3 * k + 1] = row + (k >> 1);
            cell[3 * k + 2] = field.at(column + (k & 1), row + (k >> 1));
        }
        boolean southEast = piece.minX + piece.maxX - 2 * column > piece.minY + piece.maxY - 2 * row;
        facet.set(cell, 0, cell, southEast ? 1 : 3, southEast ? 3 : 2);
        for (int at = 0; at < piece.length; at += 3) {
            if (!facet.isNear(piece.p[at], piece.p[at + 1], piece.p[at + 2], squared)) {
                return false;
            }
        }
        return true;
    }

    /** Tries the node that suits the piece's middle best, and the facets at that node. */
    private boolean isByNodes(Piece piece, int side) {
        if (isByNode(piece, side, recent[side + 1], recent[side + 2])) {
            return true;
        }
        double middleX = (piece.minX + piece.maxX) / 2;
        double middleY = (piece.minY + piece.maxY) / 2;
        double extreme = side > 0 ? piece.maxZ : piece.minZ;
        double best = Double.POSITIVE_INFINITY;
        int bestX = -1;
        int bestY = -1;
        int right = (int) (middleX + reach);
        int top = (int) (middleY + reach);
        for (int y = (int) (middleY - reach) + 1; y <= top; y++) {
            for (int x = (int) (middleX - reach) + 1; x <= right; x++) {
                double beyond = Triangle.most(0, side * (extreme - field.values[y * field.columns + x]));
                double miss = (x - middleX) * (x - middleX) + (y - middleY) * (y - middleY) + beyond * beyond;
                if (miss < best) {
                    best = miss;
                    bestX = x;
                    bestY = y;
                }
            }
        }
        if (bestX < 0) {
            return false;
        }
        recent[side + 1] = bestX;
        recent[side + 2] = bestY;
        int facets = (1 << EDGE_X.length) - 1;
        for (int at = 0; at < piece.length && facets != 0; at += 3) {
            facets = facetsNear(facets, piece.p[at], piece.p[at + 1], piece.p[at + 2], side, bestX, bestY);
        }
        return facets != 0;
    }

    private boolean isByNode(Piece piece, int side, int x, int y) {
        double z = field.values[y * field.columns + x];
        for (int at = 0; at < piece.length; at += 3) {
            double dx = piece.p[at] - x;
            double dy = piece.p[at + 1] - y;
            double beyond = Triangle.most(0, side * (piece.p[at + 2] - z));
            if (!(dx * dx + dy * dy + beyond * beyond <= squared)) {
                return false;
            }
        }
        return true;
    }

    /** Those of some facets around a node, each a bit, that a point is not beyond by more than the tolerance. */
    private int facetsNear(int facets, double px, double py, double pz, int side, int x, int y) {
        double z = field.at(x, y);
        double beyond = Triangle.most(0, side * (pz - z));
        if ((px - x) * (px - x) + (py - y) * (py - y) + beyond * beyond <= squared) {
            return facets;
        }
        int near = 0;
        for (int k = 0; k < EDGE_X.length; k++) {
            if ((facets >> k & 1) != 0) {
                int next = k == 5 ? 0 : k + 1;
                cell[0] = x;
                cell[1] = y;
                cell[2] = z;
                cell[3] = x + EDGE_X[k];
                cell[4] = y + EDGE_Y[k];
                cell[5] = field.at(x + EDGE_X[k], y + EDGE_Y[k]);
                cell[6] = x + EDGE_X[next];
                cell[7] = y + EDGE_Y[next];
                cell[8] = field.at(x + EDGE_X[next], y + EDGE_Y[next]);
                if (isByEdge(0, 3, px, py, pz, side)
                        || isByEdge(0, 6, px, py, pz, side)
                        || isByEdge(3, 6, px, py, pz, side)
                        || facet.set(cell, 0, cell, 1, 2).isNear(px, py, pz, squared)) {
                    near |= 1 << k;
                }
            }
        }
        return near;
    }

    /** Tries the edge's nearest point in plan, which is the best if the point is not beyond it, and else in space. */
    private boolean isByEdge(int a, int b, double px, double py, double pz, int side) {
        double dx = cell[b] - cell[a];
        double dy = cell[b + 1] - cell[a + 1];
        double dz = cell[b + 2] - cell[a + 2];
        double ox = px - cell[a];
        double oy = py - cell[a + 1];
        double oz = pz - cell[a + 2];
        double share = Triangle.most(0, Triangle.least(1, (ox * dx + oy * dy) / (dx * dx + dy * dy)));
        if (side * (oz - share * dz) > 0) {
            share = Triangle.most(0, Triangle.least(1, (ox * dx + oy * dy + oz * dz) / (dx * dx + dy * dy + dz * dz)));
        }
        ox -= share * dx;
        oy -= share * dy;
        oz = Triangle.most(0, side * (oz - share * dz));
        return ox * ox + oy * oy + oz * oz <= squared;
    }
}
