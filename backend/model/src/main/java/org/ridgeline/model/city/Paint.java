package org.ridgeline.model.city;

/**
 * A surface's own colour.
 *
 * @param rgb as 0xRRGGBB
 * @param transparency from 0, opaque, to 1
 */
public record Paint(int rgb, double transparency) {
    /** From channels between 0 and 1. */
    public static Paint of(double red, double green, double blue, double transparency) {
        return new Paint(level(red) << 16 | level(green) << 8 | level(blue), Math.max(0, Math.min(1, transparency)));
    }

    /** Red, green or blue (0 to 2), between 0 and 1, to the four decimals that tell 256 levels apart. */
    public double channel(int index) {
        return Math.round((rgb >> (16 - 8 * index) & 0xFF) / 0.0255) / 1e4;
    }

    private static int level(double channel) {
        return (int) Math.max(0, Math.min(255, Math.round(channel * 255)));
    }
}
