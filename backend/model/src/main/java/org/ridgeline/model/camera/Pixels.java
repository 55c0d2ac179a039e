package org.ridgeline.model.camera;

/**
 * A picture in memory, row by row from the top.
 *
 * @param bgr blue, green and red for each pixel, which is how JPEG is decoded without a copy
 */
public record Pixels(int width, int height, byte[] bgr) {
    /** A black picture. */
    public Pixels(int width, int height) {
        this(width, height, new byte[Math.multiplyExact(3 * width, height)]);
    }

    /** As 0xRRGGBB. */
    public int get(int column, int row) {
        int at = 3 * (row * width + column);
        return (bgr[at + 2] & 0xFF) << 16 | (bgr[at + 1] & 0xFF) << 8 | (bgr[at] & 0xFF);
    }

    public void set(int column, int row, int rgb) {
        int at = 3 * (row * width + column);
        bgr[at] = (byte) rgb;
        bgr[at + 1] = (byte) (rgb >> 8);
        bgr[at + 2] = (byte) (rgb >> 16);
    }

    /** The colour between the four pixels around a place; their centres lie at halves. Outside, it is that of the edge. */
    public int sample(double column, double row) {
        int u = (int) (256 * Math.max(0, Math.min(width - 1, column - 0.5)));
        int v = (int) (256 * Math.max(0, Math.min(height - 1, row - 0.5)));
        int right = Math.min(width - 1, (u >> 8) + 1);
        int below = Math.min(height - 1, (v >> 8) + 1);
        return mix(
                mix(get(u >> 8, v >> 8), get(right, v >> 8), u & 0xFF),
                mix(get(u >> 8, below), get(right, below), u & 0xFF),
                v & 0xFF);
    }

    /** Two colours mixed, with {@code share} 256ths of the second. */
    public static int mix(int first, int second, int share) {
        int redAndBlue = (first & 0xFF00FF) * (256 - share) + (second & 0xFF00FF) * share + 0x800080;
        int green = (first & 0xFF00) * (256 - share) + (second & 0xFF00) * share + 0x8000;
        return (redAndBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
    }

    /** A picture of one colour. */
    public static Pixels filled(int width, int height, int rgb) {
        Pixels pixels = new Pixels(width, height);
        for (int i = 0; i < width * height; i++) {
            pixels.set(i, 0, rgb);
        }
        return pixels;
    }

    /** Copies another picture in, with its top left corner at a pixel. It must fit. */
    public void paste(Pixels piece, int column, int row) {
        for (int line = 0; line < piece.height; line++) {
            System.arraycopy(
                    piece.bgr, 3 * line * piece.width, bgr, 3 * ((row + line) * width + column), 3 * piece.width);
        }
    }

    /** A window, which may reach over the edge, in another size. Each pixel is the mean of what it covers. */
    public Pixels window(double column, double row, double columns, double rows, int newWidth, int newHeight) {
        Pixels scaled = new Pixels(newWidth, newHeight);
        double across = columns / newWidth;
        double down = rows / newHeight;
        int taps = (int) Math.ceil(Math.max(across, down) / 2 + 0.25);
        ColourMean mean = new ColourMean();
        for (int y = 0; y < newHeight; y++) {
            for (int x = 0; x < newWidth; x++) {
                mean.clear();
                for (int v = 0; v < taps; v++) {
                    for (int u = 0; u < taps; u++) {
                        mean.add(
                                sample(column + across * (x + (u + 0.5) / taps), row + down * (y + (v + 0.5) / taps)),
                                1);
                    }
                }
                scaled.set(x, y, mean.rgb());
            }
        }
        return scaled;
    }
}
