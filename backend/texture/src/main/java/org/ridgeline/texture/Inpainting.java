package org.ridgeline.texture;

import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;

/** Fills the unknown pixels of a picture smoothly from the known ones, by way of ever smaller copies (pull and push). */
final class Inpainting {
    private Inpainting() {}

    /** A pixel is known where its number in {@code known} is not 0. */
    static void fill(Pixels picture, byte[] known) {
        int width = picture.width();
        int height = picture.height();
        if (width == 1 && height == 1) {
            return;
        }
        Pixels half = new Pixels((width + 1) / 2, (height + 1) / 2);
        byte[] halfKnown = new byte[half.width() * half.height()];
        ColourMean mean = new ColourMean();
        for (int row = 0; row < half.height(); row++) {
            for (int column = 0; column < half.width(); column++) {
                mean.clear();
                for (int y = 2 * row; y < Math.min(height, 2 * row + 2); y++) {
                    for (int x = 2 * column; x < Math.min(width, 2 * column + 2); x++) {
                        if (known[y * width + x] != 0) {
                            mean.add(picture.get(x, y), 1);
                        }
                    }
                }
                half.set(column, row, mean.rgb());
                halfKnown[row * half.width() + column] = (byte) (mean.isEmpty() ? 0 : 1);
            }
        }
        fill(half, halfKnown);
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                if (known[row * width + column] == 0) {
                    picture.set(column, row, half.sample((column + 0.5) / 2, (row + 0.5) / 2));
                }
            }
        }
    }
}
