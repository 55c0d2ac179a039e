package org.ridgeline.reconstruct.texture;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;

/** A coloured point cloud from above: each pixel has the mean colour of its highest points, and small gaps are closed. */
public final class PointColours implements Overhead {
    private static final double PIXEL = 0.25;

    /** In metres: points this far below a pixel's highest are under a roof's edge or a crown. */
    private static final double DEPTH = 1;

    /** In metres: a square of this side without a point is a gap. Water returns few. */
    private static final double SQUARE = 12;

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
            squares.set(square(area, x, y));
        });
        Inpainting.fill(picture, counts);
        for (int at = 0; at < counts.length; at++) {
            int row = at / width;
            if (counts[at] == 0
                    && !squares.get(square(
                            area, area.getMinX() + (at % width + 0.5) * across, area.getMaxY() - (row + 0.5) * down))) {
                picture.set(at % width, row, GAP);
            }
        }
        return picture;
    }

    private static int square(Envelope area, double x, double y) {
        int perRow = (int) (area.getWidth() / SQUARE) + 2;
        int row = (int) (Math.floor(y / SQUARE) - Math.floor(area.getMinY() / SQUARE));
        return row * perRow + (int) (Math.floor(x / SQUARE) - Math.floor(area.getMinX() / SQUARE));
    }
}
