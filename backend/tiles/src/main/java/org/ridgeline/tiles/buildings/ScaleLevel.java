package org.ridgeline.tiles.buildings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Scale;

/** The ladder of scales at which tiles are made, from fine to coarse. Each has its size of tile. */
public enum ScaleLevel {
    /** The buildings as they are. */
    FULL(1_000, 8),
    BUILDINGS(2_000, 8),
    TERRACES(5_000, 9),
    STREETS(10_000, 10),
    BLOCKS(25_000, 11),
    DISTRICTS(50_000, 12);

    private final int denominator;
    private final int cellLevel;

    ScaleLevel(int denominator, int cellLevel) {
        this.denominator = denominator;
        this.cellLevel = cellLevel;
    }

    /** The scale level whose scale differs by the least factor. */
    public static ScaleLevel nearest(double denominator) {
        return Collections.min(
                List.of(values()), Comparator.comparingDouble(r -> Math.abs(Math.log(r.denominator / denominator))));
    }

    public int denominator() {
        return denominator;
    }

    /** The generalisation distance in metres, which is a tile's geometric error. */
    public double distance() {
        return this == FULL ? 0 : Scale.of(denominator).distance();
    }

    int cellLevel() {
        return cellLevel;
    }

    public Generaliser generaliser() {
        return new Generaliser(Scale.of(denominator));
    }

    ScaleLevel finer() {
        return switch (this) {
            case FULL, BUILDINGS -> FULL;
            case TERRACES -> BUILDINGS;
            case STREETS -> TERRACES;
            case BLOCKS -> STREETS;
            case DISTRICTS -> BLOCKS;
        };
    }
}
