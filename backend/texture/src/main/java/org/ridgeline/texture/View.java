package org.ridgeline.texture;

import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.geometry.Bounds;

/** A picture that is known to show certain places of the model. Safe for concurrent use. */
public interface View {
    /** False only if nothing in the box is in the picture. */
    boolean mayShow(Bounds box);

    /** Writes a place's column and row, and tells whether they are in the picture. */
    boolean frames(double[] place, double[] pixel);

    /** Writes the unit vector from a place toward the camera, then the camera's distance and a pixel's size there. */
    void sight(double[] place, double[] line);

    int width();

    int height();

    /** Every {@code step}th column and row of a window. */
    Pixels read(int column, int row, int columns, int rows, int step);

    /** Whether it is part of an {@link Overhead} picture, whose exposure is taken as right and whose gaps are black. */
    boolean isOverhead();
}
