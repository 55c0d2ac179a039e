package org.ridgeline.reconstruct.faces;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointCloud;

/** Chosen points seen from above: a raster whose pixels each hold the highest point in them. Its rim stays empty. */
final class TopView {
    static final int EMPTY = -1;

    private static final double MOST_PIXELS = 1_000_000;

    private final PointCloud points;
    private final double size;
    private final int columns;
    private final int[] pixels;
    private final int[] steps;

    TopView(PointCloud points, Envelope box, double wantedSize) {
        this.points = points;
        size = Math.max(wantedSize, Math.sqrt(box.getMaxX() * box.getMaxY() / MOST_PIXELS));
        columns = (int) (box.getMaxX() / size) + 3;
        pixels = new int[columns * ((int) (box.getMaxY() / size) + 3)];
        Arrays.fill(pixels, EMPTY);
        steps = new int[] {1, columns, -1, -columns, columns + 1, columns - 1, -columns + 1, -columns - 1};
    }

    int pixel(int point) {
        int row = (int) (points.y(point) / size) + 1;
        return row * columns + (int) (points.x(point) / size) + 1;
    }

    void add(int point) {
        int pixel = pixel(point);
        if (pixels[pixel] == EMPTY || points.z(point) > points.z(pixels[pixel])) {
            pixels[pixel] = point;
        }
    }

    int pixelCount() {
        return pixels.length;
    }

    double pixelSize() {
        return size;
    }

    int point(int pixel) {
        return pixels[pixel];
    }

    /** One of eight: east and north come first, the diagonals last. */
    int neighbour(int pixel, int k) {
        return pixel + steps[k];
    }

    /** Gives each empty pixel the nearest point of the pixels around it. */
    void spread() {
        int[] before = pixels.clone();
        for (int row = 1; row < pixels.length / columns - 1; row++) {
            for (int column = 1; column < columns - 1; column++) {
                int pixel = row * columns + column;
                if (before[pixel] == EMPTY) {
                    pixels[pixel] = nearestAround(before, pixel, (column - 0.5) * size, (row - 0.5) * size);
                }
            }
        }
    }

    private int nearestAround(int[] before, int pixel, double x, double y) {
        int best = EMPTY;
        double nearest = Double.POSITIVE_INFINITY;
        for (int step : steps) {
            int point = before[pixel + step];
            if (point != EMPTY) {
                double dx = points.x(point) - x;
                double dy = points.y(point) - y;
                if (dx * dx + dy * dy < nearest) {
                    nearest = dx * dx + dy * dy;
                    best = point;
                }
            }
        }
        return best;
    }
}
