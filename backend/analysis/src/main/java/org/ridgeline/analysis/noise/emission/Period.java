package org.ridgeline.analysis.noise.emission;

import java.util.List;
import org.ridgeline.analysis.noise.propagation.Bands;

/** The parts of the day: 7 to 19 h, 19 to 23 h, and 23 to 7 h. */
public enum Period {
    DAY(12, 0, 0.5),
    EVENING(4, 5, 0.75),
    NIGHT(8, 10, 1);

    public static final int COUNT = 3;

    public static final List<Period> ALL = List.of(values());

    public final int hours;

    /** The usual share of the time in which the air bends sound down. */
    public final double favourable;

    private final int penalty;

    Period(int hours, int penalty, double favourable) {
        this.hours = hours;
        this.penalty = penalty;
        this.favourable = favourable;
    }

    /** From the three periods' levels. */
    public static double lden(double day, double evening, double night) {
        return Bands.decibels(DAY.weighted(day) + EVENING.weighted(evening) + NIGHT.weighted(night));
    }

    /** What ends the names of its fields in a file. */
    public String suffix() {
        return this == DAY ? "_d" : this == EVENING ? "_e" : "_n";
    }

    private double weighted(double level) {
        return hours / 24.0 * Bands.power(level + penalty);
    }
}
