package org.ridgeline.texture;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** An oriented photo, whose pixels are read when they are needed. The lens has the picture's size. */
public final class Photo implements View {
    /** Decodes every {@code step}th column and row of a window. */
    @FunctionalInterface
    public interface Reader {
        Pixels read(int column, int row, int columns, int rows, int step);
    }

    private final Camera camera;
    private final Reader reader;

    public Photo(Camera camera, Reader reader) {
        this.camera = camera;
        this.reader = reader;
    }

    @Override
    public boolean mayShow(Bounds box) {
        double[] line = new double[5];
        sight(new double[] {box.centreX(), box.centreY(), (box.minZ() + box.maxZ()) / 2}, line);
        if (line[3] < 2 * box.longestSide()) {
            return true; // So near, its corners may all lie beyond the lens's field.
        }
        Envelope shown = new Envelope();
        double[] pixel = new double[2];
        int beyond = 0;
        for (int corner = 0; corner < 8; corner++) {
            if (camera.project(
                    (corner & 1) == 0 ? box.minX() : box.maxX(),
                    (corner & 2) == 0 ? box.minY() : box.maxY(),
                    (corner & 4) == 0 ? box.minZ() : box.maxZ(),
                    pixel)) {
                shown.expandToInclude(pixel[0], pixel[1]);
            } else {
                beyond++;
            }
        }
        return beyond > 0 ? beyond < 8 : shown.intersects(new Envelope(0, width(), 0, height()));
    }

    @Override
    public boolean frames(double[] place, double[] pixel) {
        return camera.frames(place[0], place[1], place[2], pixel);
    }

    @Override
    public void sight(double[] place, double[] line) {
        line[0] = camera.pose().x() - place[0];
        line[1] = camera.pose().y() - place[1];
        line[2] = camera.pose().z() - place[2];
        line[3] = Rings.length(line);
        line[4] = line[3] / camera.lens().focalX();
        for (int axis = 0; axis < 3; axis++) {
            line[axis] /= line[3];
        }
    }

    @Override
    public int width() {
        return camera.lens().width();
    }

    @Override
    public int height() {
        return camera.lens().height();
    }

    @Override
    public Pixels read(int column, int row, int columns, int rows, int step) {
        return reader.read(column, row, columns, rows, step);
    }

    @Override
    public boolean isOverhead() {
        return false;
    }
}
