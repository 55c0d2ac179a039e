package org.ridgeline.pipeline.photos;

import org.ridgeline.model.camera.Pixels;

/** Makes photos smaller. */
public final class Downsampling {
    public static final float QUALITY = 0.9f;

    private Downsampling() {}

    /** With no side longer than this. Each pixel is the mean of those that it stands for. */
    public static Pixels within(Pixels picture, int side) {
        double factor = (double) Math.max(picture.width(), picture.height()) / side;
        if (factor <= 1) {
            return picture;
        }
        return picture.window(
                0, 0, picture.width(), picture.height(), (int) Math.max(1, Math.round(picture.width() / factor)), (int)
                        Math.max(1, Math.round(picture.height() / factor)));
    }
}
