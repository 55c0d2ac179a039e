package org.ridgeline.texture;

import java.util.Arrays;
import java.util.BitSet;

/** Square cells over a chart. Visibility is tested at their corners, the nodes, and each cell gets one view. */
final class FaceGrid {
    /** A cell's side in metres, but on the largest faces. */
    private static final double CELL = 0.5;

    private static final int MOST_CELLS = 1 << 14;

    /** The largest upward part of a wall's normal. */
    private static final double UPRIGHT = 0.5;

    final Chart chart;
    final BitSet inside;
    /** A cell's side in texels. */
    final int side;

    /** Counted in nodes. A cell has the number of its top left node. */
    final int columns;

    final int nodes;
    /** The cells that hold some of the face. */
    final int[] cells;

    /** The texel that stands for each node, which is the nearest on the face; -1 for nodes of no cell. */
    private final int[] texels;

    /** The foot of a wall, as far as it is in the ground, is left out. */
    FaceGrid(Chart chart, Occluders occluders) {
        this.chart = chart;
        inside = chart.core();
        double[] place = new double[3];
        for (int column = 0; column < chart.width && Math.abs(chart.normal[2]) < UPRIGHT; column++) {
            for (int row = chart.height - 1; row >= 0; row--) {
                chart.place(column, row, place);
                if (!occluders.bury(place, chart.texel)) {
                    break;
                }
                inside.clear(row * chart.width + column);
            }
        }
        side = (int) Math.max(
                Math.max(2, Math.rint(CELL / chart.texel)),
                Math.ceil(Math.sqrt((double) chart.width * chart.height / MOST_CELLS)));
        columns = (chart.width - 1) / side + 2;
        nodes = columns * ((chart.height - 1) / side + 2);
        BitSet used = new BitSet(nodes);
        for (int at = inside.nextSetBit(0); at >= 0; ) {
            int row = at / chart.width;
            int column = at % chart.width / side;
            used.set(row / side * columns + column);
            at = inside.nextSetBit(row * chart.width + Math.min(chart.width, (column + 1) * side));
        }
        cells = used.stream().toArray();
        texels = new int[nodes];
        Arrays.fill(texels, -1);
        for (int cell : cells) {
            for (int corner = 0; corner < 4; corner++) {
                int node = node(cell, corner);
                texels[node] = texels[node] < 0 ? nearest(left(node), top(node)) : texels[node];
            }
        }
    }

    /** Corners 0 to 3 are top left, top right, bottom left and bottom right. */
    int node(int cell, int corner) {
        return cell + (corner & 1) + (corner >> 1) * columns;
    }

    int left(int cell) {
        return cell % columns * side;
    }

    int top(int cell) {
        return cell / columns * side;
    }

    boolean has(int node) {
        return texels[node] >= 0;
    }

    void place(int node, double[] place) {
        chart.place(texels[node] % chart.width, texels[node] / chart.width, place);
    }

    private int nearest(int column, int row) {
        if (column < chart.width && inside.get(row * chart.width + column)) {
            return row * chart.width + column;
        }
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int y = Math.max(0, row - side); y < Math.min(chart.height, row + side); y++) {
            for (int x = Math.max(0, column - side); x < Math.min(chart.width, column + side); x++) {
                int squared = (x - column) * (x - column) + (y - row) * (y - row);
                if (squared < least && inside.get(y * chart.width + x)) {
                    least = squared;
                    best = y * chart.width + x;
                }
            }
        }
        return best;
    }
}
