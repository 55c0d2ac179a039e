package org.ridgeline.tiles.buildings;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Scale;

/**
 * The scales at which tiles are made, from fine to coarse, each with its size of tile. Any scale between them is within a
 * factor of 1.5 of one. A viewer climbs the {@link #ladder}; the others are made only when they are asked for by name.
 */
public enum ScaleLevel {
    /** The buildings as they are. */
    FULL(1_000, 8, true),
    BUILDINGS(2_000, 8, true),
    PLAIN_BUILDINGS(3_500, 8, false),
    TERRACES(5_000, 9, true),
    STREETS(10_000, 10, true),
    WIDE_STREETS(15_000, 10, false),
    BLOCKS(25_000, 10, true),
    DISTRICTS(50_000, 11, true),
    CITY(100_000, 12, true),
    OUTSKIRTS(150_000, 12, false),
    REGION(250_000, 13, true),
    PROVINCE(500_000, 13, false),
    COUNTRY(1_000_000, 13, false);

    private final int denominator;
    private final int cellLevel;
    private final boolean isRung;

    ScaleLevel(int denominator, int cellLevel, boolean isRung) {
        this.denominator = denominator;
        this.cellLevel = cellLevel;
        this.isRung = isRung;
    }

    /** Those between which a tileset changes with the distance. */
    public static List<ScaleLevel> ladder() {
        return Arrays.stream(values()).filter(level -> level.isRung).toList();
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

    /** Itself, or else the rung below it, which has the same cells. */
    ScaleLevel rung() {
        return isRung ? this : finer();
    }

    /** The next rung down. */
    ScaleLevel finer() {
        return this == FULL
                ? FULL
                : Arrays.stream(values())
                        .filter(other -> other.isRung && other.compareTo(this) < 0)
                        .reduce((a, b) -> b)
                        .orElseThrow();
    }
}
