package org.ridgeline.model.camera;

/** Adds up colours, given as 0xRRGGBB. */
public final class ColourMean {
    private double red;
    private double green;
    private double blue;
    private double weight;

    public void add(int rgb, double share) {
        red += share * (rgb >> 16 & 0xFF);
        green += share * (rgb >> 8 & 0xFF);
        blue += share * (rgb & 0xFF);
        weight += share;
    }

    public void clear() {
        red = 0;
        green = 0;
        blue = 0;
        weight = 0;
    }

    public boolean isEmpty() {
        return weight == 0;
    }

    /** Black, if there were none. */
    public int rgb() {
        double scale = isEmpty() ? 0 : 1 / weight;
        return (int) (red * scale + 0.5) << 16 | (int) (green * scale + 0.5) << 8 | (int) (blue * scale + 0.5);
    }

    /** The largest difference between two colours in any channel, from 0 to 255. */
    public static int distance(int first, int second) {
        int most = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            most = Math.max(most, Math.abs((first >> shift & 0xFF) - (second >> shift & 0xFF)));
        }
        return most;
    }
}
