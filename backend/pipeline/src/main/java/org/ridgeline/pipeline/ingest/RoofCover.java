package org.ridgeline.pipeline.ingest;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** What share of an outline lies on roofs, for each move of it by whole cells. */
final class RoofCover {
    static final double CELL = 0.5;

    /** In metres above the lowest points nearby, where the survey does not mark its roofs. */
    private static final double RAISED = 2;

    private static final int FEWEST_POINTS = 10;
    private static final int MOST_PASSES = 4;

    private final Envelope area;
    private final int columns;

    /** Along each row, how many cells before each are roof. */
    private final float[][] roof;

    private RoofCover(Envelope area, PointCloud points) {
        this.area = area;
        columns = (int) (area.getWidth() / CELL) + 1;
        roof = new float[(int) (area.getHeight() / CELL) + 1][columns + 1];
        float[][] seen = new float[roof.length][columns + 1];
        boolean marked = IntStream.range(0, points.size()).anyMatch(i -> points.pointClass(i) == PointClass.BUILDING);
        double low = marked ? 0 : lowLevel(points);
        for (int i = 0; i < points.size(); i++) {
            int column = (int) ((points.x(i) - area.getMinX()) / CELL);
            int row = (int) ((points.y(i) - area.getMinY()) / CELL);
            int type = points.pointClass(i);
            if (points.isLastReturn(i) && !PointClass.isNoise(type) && area.contains(points.x(i), points.y(i))) {
                boolean raised = type != PointClass.GROUND
                        && !PointClass.isVegetation(type)
                        && points.returnCount(i) <= 1
                        && points.z(i) > low + RAISED;
                roof[row][column + 1] += (marked ? type == PointClass.BUILDING : raised) ? 1 : 0;
                seen[row][column + 1]++;
            }
        }
        double spacing = Math.sqrt(area.getArea() / points.size());
        for (int pass = 0; pass < Math.min(MOST_PASSES, Math.round(1.5 * spacing / CELL)); pass++) {
            fillGaps(seen);
        }
        for (int row = 0; row < roof.length; row++) {
            for (int column = 1; column <= columns; column++) {
                roof[row][column] = roof[row][column - 1] + roof[row][column] / Math.max(1, seen[row][column]);
            }
        }
    }

    /** A cell between the points is as its neighbours are. One far from any, as on water, is no roof. */
    private void fillGaps(float[][] seen) {
        float[][] known = Arrays.stream(seen).map(float[]::clone).toArray(float[][]::new);
        for (int row = 1; row + 1 < roof.length; row++) {
            for (int column = 1; column < columns; column++) {
                for (int side = 0; side < 4 && known[row][column] == 0; side++) {
                    int y = row + (side < 2 ? 2 * side - 1 : 0);
                    int x = column + (side < 2 ? 0 : 2 * side - 5);
                    if (known[y][x] > 0) {
                        roof[row][column] += roof[y][x] / known[y][x];
                        seen[row][column]++;
                    }
                }
            }
        }
    }

    /** For the moves from {@code -steps} to {@code steps} cells, row by row from the south-west. */
    static Optional<double[]> of(Geometry outline, PointStore points, int steps) {
        Envelope area = new Envelope(outline.getEnvelopeInternal());
        area.expandBy(steps * CELL);
        // Beyond the survey's edge, nothing would speak against a move.
        if (!points.bounds().envelope().contains(outline.getEnvelopeInternal()) || outline.getDimension() < 2) {
            return Optional.empty();
        }
        PointCloud near = points.select(area);
        return near.size() < FEWEST_POINTS
                ? Optional.empty()
                : Optional.of(new RoofCover(area, near).under(outline, steps));
    }

    private double[] under(Geometry outline, int steps) {
        int side = 2 * steps + 1;
        double[] covered = new double[side * side];
        int cells = 0;
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
        for (int row = steps; row < roof.length - steps; row++) {
            int start = -1;
            for (int column = steps; column <= columns - steps; column++) {
                Coordinate centre =
                        new Coordinate(area.getMinX() + (column + 0.5) * CELL, area.getMinY() + (row + 0.5) * CELL);
                if (column < columns - steps && locator.locate(centre) == Location.INTERIOR) {
                    start = start < 0 ? column : start;
                } else if (start >= 0) {
                    for (int move = 0; move < covered.length; move++) {
                        int y = row + move / side - steps;
                        int dx = move % side - steps;
                        covered[move] += roof[y][column + dx] - roof[y][start + dx];
                    }
                    cells += column - start;
                    start = -1;
                }
            }
        }
        int size = Math.max(1, cells);
        Arrays.setAll(covered, move -> covered[move] / size);
        return covered;
    }

    private static double lowLevel(PointCloud points) {
        double[] heights = new double[points.size()];
        Arrays.setAll(heights, points::z);
        Arrays.sort(heights);
        return heights[heights.length / 10];
    }
}
