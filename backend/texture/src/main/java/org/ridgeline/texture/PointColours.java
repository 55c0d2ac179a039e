package org.ridgeline.texture;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;

/** A coloured point cloud from above: each pixel has the mean colour of its highest points, and small gaps are closed. */
public final class PointColours implements Overhead {
    private static final double PIXEL = 0.25;

    /** In metres: points this far below a pixel's highest are under a roof's edge or a crown. */
    private static final double DEPTH = 1;

    /** In metres: a square of this side without a point is a gap, unless it lies between others with points. */
    private static final double SQUARE = 12;

    /** In squares: how far off those others may lie. Water returns few points. */
    private static final int REACH = 4;

    /** A sink that needs the colours. */
    private interface Coloured extends PointSink {
        void accept(double x, double y, double z, int rgb);

        @Override
        default void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {}

        @Override
        default void accept(
                double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
            if (colour != 0 && !PointClass.isNoise(pointClass)) {
                accept(x, y, z, (colour >> 11 & 31) << 19 | (colour >> 5 & 63) << 10 | (colour & 31) << 3 | 0x040204);
            }
        }
    }

    private final List<Envelope> sheets;
    private final BiConsumer<Envelope, PointSink> points;

    /** {@code points} passes on those in an area, always in the same order. */
    public PointColours(List<Envelope> sheets, BiConsumer<Envelope, PointSink> points) {
        this.sheets = List.copyOf(sheets);
        this.points = points;
    }

    @Override
    public List<Envelope> sheets() {
        return sheets;
    }

    @Override
    public double pixel() {
        return PIXEL;
    }

    @Override
    public Pixels draw(Envelope area, int width, int height) {
        Pixels picture = new Pixels(width, height);
        byte[] counts = new byte[width * height];
        float[] tops = new float[width * height];
        double across = area.getWidth() / width;
        double down = area.getHeight() / height;
        Envelope around = area.copy();
        around.expandBy((REACH + 1) * SQUARE);
        BitSet squares = new BitSet();
        points.accept(area, (Coloured) (x, y, z, rgb) -> {
            int column = Math.min(width - 1, (int) ((x - area.getMinX()) / across));
            int row = Math.min(height - 1, (int) ((area.getMaxY() - y) / down));
            int at = row * width + column;
            if (counts[at] == 0 || z > tops[at] + DEPTH) {
                counts[at] = 0;
                tops[at] = (float) z;
            }
            if (z > tops[at] - DEPTH && counts[at] < Byte.MAX_VALUE) {
                picture.set(column, row, Pixels.mix(picture.get(column, row), rgb, 256 / ++counts[at]));
            }
            squares.set(square(around, x, y));
        });
        Inpainting.fill(picture, counts);
        BitSet covered = null;
        for (int at = 0; at < counts.length; at++) {
            int row = at / width;
            int square =
                    square(around, area.getMinX() + (at % width + 0.5) * across, area.getMaxY() - (row + 0.5) * down);
            if (counts[at] == 0 && !squares.get(square)) {
                if (covered == null) {
                    // Without a point, there is no colour to close a gap with.
                    covered = squares.isEmpty() ? squares : covered(around);
                }
                if (!covered.get(square)) {
                    picture.set(at % width, row, GAP);
                }
            }
        }
        return picture;
    }

    /** The squares with points, and those between two such in a row or a column. */
    private BitSet covered(Envelope area) {
        BitSet squares = new BitSet();
        points.accept(area, (Coloured) (x, y, z, rgb) -> squares.set(square(area, x, y)));
        BitSet covered = new BitSet();
        for (int square = 0; square < squares.length(); square++) {
            covered.set(
                    square,
                    squares.get(square) || isBetween(squares, square, 1) || isBetween(squares, square, perRow(area)));
        }
        return covered;
    }

    private static boolean isBetween(BitSet squares, int square, int step) {
        return IntStream.of(-step, step)
                .allMatch(way -> IntStream.rangeClosed(1, REACH)
                        .map(steps -> square + way * steps)
                        .anyMatch(other -> other >= 0 && squares.get(other)));
    }

    private static int perRow(Envelope area) {
        return (int) (area.getWidth() / SQUARE) + 2;
    }

    private static int square(Envelope area, double x, double y) {
        int row = (int) (Math.floor(y / SQUARE) - Math.floor(area.getMinY() / SQUARE));
        return row * perRow(area) + (int) (Math.floor(x / SQUARE) - Math.floor(area.getMinX() / SQUARE));
    }
}
