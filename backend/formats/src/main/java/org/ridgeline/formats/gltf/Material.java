package org.ridgeline.formats.gltf;

import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.image.Picture;

/**
 * A matt, opaque colour.
 *
 * @param rgb in sRGB, such as 0xC98568
 * @param twoSided whether the backs of triangles show too
 * @param picture stands in for the colour, for vertices that have texture coordinates
 */
public record Material(
        String name, int rgb, boolean twoSided, @Nullable Picture picture) {
    public Material(String name, int rgb) {
        this(name, rgb, false, null);
    }

    /** Red, green, blue and alpha in linear light, as glTF wants them. */
    double[] baseColorFactor() {
        return new double[] {linear(rgb >> 16), linear(rgb >> 8), linear(rgb), 1};
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        double linear = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        return Math.round(linear * 1e4) / 1e4;
    }
}
