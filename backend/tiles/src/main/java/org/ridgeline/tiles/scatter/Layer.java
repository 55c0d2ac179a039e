package org.ridgeline.tiles.scatter;

import java.util.Locale;

/** What a survey shows beside buildings and ground: many small things, of which a coarser tile has a quarter. */
public enum Layer {
    TREES(256, 6, 128),
    POINTS(64, 8, 200);

    private final int finestSide;
    private final int topLevel;
    private final int errorsPerSide;

    Layer(int finestSide, int topLevel, int errorsPerSide) {
        this.finestSide = finestSide;
        this.topLevel = topLevel;
        this.errorsPerSide = errorsPerSide;
    }

    /** Its name in addresses and folders. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    int topLevel() {
        return topLevel;
    }

    /** A tile's side in metres. */
    double side(int level) {
        return finestSide << level;
    }

    double geometricError(int level) {
        return level == 0 ? 0 : side(level) / errorsPerSide;
    }

    /** The level of an item that has this share of its neighbours ahead of it. */
    int levelOf(double share) {
        int level = 0;
        for (double limit = 0.25; share < limit && level < topLevel; limit /= 4) {
            level++;
        }
        return level;
    }
}
