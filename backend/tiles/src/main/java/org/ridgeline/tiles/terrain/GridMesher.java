package org.ridgeline.tiles.terrain;

import java.util.function.IntConsumer;

/**
 * Covers a square grid of heights with right triangles, halving them only where the ground needs it (Evans, Kirkpatrick
 * and Townsend, "Right-triangulated irregular networks", 2001). Every node on the border is kept, so that neighbouring
 * tiles meet without a crack.
 */
final class GridMesher {
    /** The cells along a side. Nodes are numbered row by row from the south-west. */
    static final int CELLS = 64;

    static final int SIDE = CELLS + 1;

    /** In cells. Longer sides would cut through the curve of the Earth on the coarsest levels. */
    private static final int LONGEST_SIDE = 16;

    private final double[] heights;
    private final double tolerance;
    private final boolean[] needed = new boolean[SIDE * SIDE];

    /** A node is left out only if it is within {@code tolerance} of the side that would pass it by. */
    GridMesher(double[] heights, double tolerance) {
        this.heights = heights;
        this.tolerance = tolerance;
        for (int half = 1; half < CELLS; half *= 2) {
            markSideMiddles(half);
            markSquareCentres(half);
        }
    }

    /** Gives the three nodes of each triangle, anticlockwise. */
    void triangles(IntConsumer corners) {
        int northEast = SIDE * SIDE - 1;
        emit(northEast, 0, CELLS, corners);
        emit(0, northEast, northEast - CELLS, corners);
    }

    /** The triangle has its right angle at {@code apex}. */
    private void emit(int from, int to, int apex, IntConsumer corners) {
        int middle = (from + to) / 2;
        boolean smallest = Math.abs(from - apex) == 1 || Math.abs(to - apex) == 1;
        if (!smallest && needed[middle]) {
            emit(apex, from, middle, corners);
            emit(to, apex, middle, corners);
        } else {
            corners.accept(from);
            corners.accept(to);
            corners.accept(apex);
        }
    }

    /** The middles of the sides of squares that are twice {@code half} wide. */
    private void markSideMiddles(int half) {
        for (int row = 0; row <= CELLS; row += half) {
            boolean eastWest = row / half % 2 == 0;
            for (int column = eastWest ? half : 0; column <= CELLS; column += 2 * half) {
                int node = row * SIDE + column;
                int quarter = half / 2;
                needed[node] = row % CELLS == 0
                        || column % CELLS == 0
                        || strays(node, eastWest ? half : half * SIDE, half)
                        || (quarter > 0 && anyNeeded(node, quarter * (SIDE + 1), quarter * (SIDE - 1)));
            }
        }
    }

    /** The centres of those squares, whose diagonals alternate like the colours of a chessboard. */
    private void markSquareCentres(int half) {
        for (int row = half; row < CELLS; row += 2 * half) {
            for (int column = half; column < CELLS; column += 2 * half) {
                int node = row * SIDE + column;
                boolean rising = (row / (2 * half) + column / (2 * half)) % 2 == 0;
                needed[node] =
                        strays(node, half * (rising ? SIDE + 1 : SIDE - 1), half) || anyNeeded(node, half, half * SIDE);
            }
        }
    }

    private boolean strays(int node, int toEnd, int half) {
        return 2 * half > LONGEST_SIDE
                || Math.abs((heights[node - toEnd] + heights[node + toEnd]) / 2 - heights[node]) > tolerance;
    }

    /** A node is needed if one of the four finer ones around it is: that keeps the mesh free of T-junctions. */
    private boolean anyNeeded(int node, int one, int other) {
        return needed[node - one] || needed[node + one] || needed[node - other] || needed[node + other];
    }
}
