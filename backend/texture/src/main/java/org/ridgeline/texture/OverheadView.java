package org.ridgeline.texture;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.geometry.Bounds;

/** An area of an overhead picture, as if from a camera at an endless height. */
final class OverheadView implements View {
    private static final double ABOVE_EVERYTHING = 10_000;

    private final Overhead source;
    private final Envelope area;
    private final double size;

    OverheadView(Overhead source, Envelope area) {
        this.source = source;
        this.area = area;
        size = source.pixel();
    }

    @Override
    public boolean mayShow(Bounds box) {
        return area.intersects(box.envelope());
    }

    @Override
    public boolean frames(double[] place, double[] pixel) {
        pixel[0] = (place[0] - area.getMinX()) / size;
        pixel[1] = (area.getMaxY() - place[1]) / size;
        return area.contains(place[0], place[1]);
    }

    @Override
    public void sight(double[] place, double[] line) {
        line[0] = 0;
        line[1] = 0;
        line[2] = 1;
        line[3] = ABOVE_EVERYTHING;
        line[4] = size;
    }

    @Override
    public int width() {
        return (int) Math.ceil(area.getWidth() / size);
    }

    @Override
    public int height() {
        return (int) Math.ceil(area.getHeight() / size);
    }

    @Override
    public Pixels read(int column, int row, int columns, int rows, int step) {
        int across = (columns + step - 1) / step;
        int down = (rows + step - 1) / step;
        double west = area.getMinX() + (column + 0.5 - step / 2.0) * size;
        double north = area.getMaxY() - (row + 0.5 - step / 2.0) * size;
        return source.draw(
                new Envelope(west, west + size * across * step, north - size * down * step, north), across, down);
    }

    @Override
    public boolean isOverhead() {
        return true;
    }
}
