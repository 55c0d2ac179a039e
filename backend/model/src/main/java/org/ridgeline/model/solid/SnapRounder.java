package org.ridgeline.model.solid;

import java.util.Arrays;
import java.util.List;

/**
 * Snap rounding (Hobby 1999) for borders that do not cross: every end point makes its pixel hot, and a border is routed
 * through the centre of each hot pixel that it passes. Faces may collapse, but they never come to overlap.
 */
final class SnapRounder {
    // The pixels' edges are moved off the half millimetre, where typed coordinates and diagonals would tie.
    private static final double SHIFT_X = 0.0013271;
    private static final double SHIFT_Y = 0.0007139;

    private final long[] pixels;

    SnapRounder(List<Border> borders) {
        long[] all = new long[2 * borders.size()];
        int count = 0;
        for (Border border : borders) {
            all[count++] = pixel(border.fromX(), border.fromY());
            all[count++] = pixel(border.toX(), border.toY());
        }
        Arrays.sort(all);
        count = 0;
        for (long pixel : all) {
            if (count == 0 || all[count - 1] != pixel) {
                all[count++] = pixel;
            }
        }
        pixels = Arrays.copyOf(all, count);
    }

    int size() {
        return pixels.length;
    }

    int x(int vertex) {
        return (int) (pixels[vertex] >> 32);
    }

    int y(int vertex) {
        return (int) pixels[vertex];
    }

    /** The vertices that the border runs through, in its direction. */
    int[] route(Border border) {
        int first = Arrays.binarySearch(pixels, pixel(border.fromX(), border.fromY()));
        int last = Arrays.binarySearch(pixels, pixel(border.toX(), border.toY()));
        double dx = border.toX() - border.fromX();
        double dy = border.toY() - border.fromY();
        double reach = (Math.abs(dx) + Math.abs(dy)) / 2;
        int low = Math.min(first, last);
        while (low > 0 && x(low - 1) == x(low)) {
            low--;
        }
        int[] route = new int[4];
        int count = 0;
        for (int v = low; v < pixels.length && x(v) <= Math.max(x(first), x(last)); v++) {
            double side = dx * (y(v) - SHIFT_Y - border.fromY()) - dy * (x(v) - SHIFT_X - border.fromX());
            boolean between = y(v) >= Math.min(y(first), y(last)) && y(v) <= Math.max(y(first), y(last));
            if (v == first || v == last || (between && Math.abs(side) < reach)) {
                route = count == route.length ? Arrays.copyOf(route, 2 * count) : route;
                int at = count++;
                for (; at > 0 && steps(first, route[at - 1]) > steps(first, v); at--) {
                    route[at] = route[at - 1];
                }
                route[at] = v;
            }
        }
        return Arrays.copyOf(route, count);
    }

    private int steps(int from, int to) {
        return Math.abs(x(to) - x(from)) + Math.abs(y(to) - y(from));
    }

    /** Coordinates are never negative, so the keys sort by x and then by y. */
    private static long pixel(double x, double y) {
        return Math.round(x + SHIFT_X) << 32 | Math.round(y + SHIFT_Y);
    }
}
