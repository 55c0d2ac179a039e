package org.ridgeline.analysis.noise;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ridgeline.analysis.noise.emission.Period;
import org.ridgeline.analysis.noise.propagation.Attenuations;
import org.ridgeline.analysis.noise.propagation.Bands;

/** The sound levels at a district's samples, today and with the variant, in dB(A). Where nothing is heard, they are negative infinity. */
final class Levels {
    /** What a map shows. */
    enum Indicator {
        LDAY("Lday"),
        LEVENING("Levening"),
        LNIGHT("Lnight"),
        LDEN("Lden");

        final String symbol;

        Indicator(String symbol) {
            this.symbol = symbol;
        }
    }

    /**
     * How attenuations become levels.
     *
     * @param today each emitter's powers, like those of the {@code variant}
     * @param favourable each period's share of favourable air
     * @param withBands whether the day's bands are kept too
     */
    record Recipe(double[][] today, double[][] variant, double[] favourable, boolean withBands)
            implements Attenuations.Powers, Serializable {
        @Override
        public double[] of(int emitter, boolean changed) {
            return (changed ? variant : today)[emitter];
        }
    }

    private final Recipe recipe;
    private final int width;
    private final float[] values;

    Levels(Recipe recipe, int samples) {
        this.recipe = recipe;
        width = Period.COUNT + (recipe.withBands ? Bands.COUNT : 0);
        values = new float[2 * width * samples];
    }

    /** Works out a receiver's storeys, whose samples begin at one. Threads may do this for different receivers. */
    void hear(int firstSample, int storeys, Attenuations attenuations) {
        for (int i = 0; i < 2 * storeys; i++) {
            double[] heard = attenuations.heard(i / 2, i % 2 == 1, recipe, recipe.favourable);
            for (int column = 0; column < width; column++) {
                values[(2 * firstSample + i) * width + column] = (float) Bands.decibels(
                        column < Period.COUNT
                                ? Arrays.stream(heard, column * Bands.COUNT, (column + 1) * Bands.COUNT)
                                        .sum()
                                : heard[column - Period.COUNT]);
            }
        }
    }

    double of(Indicator indicator, int sample, boolean variant) {
        int at = (2 * sample + (variant ? 1 : 0)) * width;
        return switch (indicator) {
            case LDAY -> values[at];
            case LEVENING -> values[at + 1];
            case LNIGHT -> values[at + 2];
            case LDEN -> Period.lden(values[at], values[at + 1], values[at + 2]);
        };
    }

    /** By day. */
    double band(int band, int sample, boolean variant) {
        return values[(2 * sample + (variant ? 1 : 0)) * width + Period.COUNT + band];
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    /** Takes what {@link #toBytes} gave, and tells whether that was of the same samples. */
    boolean take(byte[] bytes) {
        if (bytes.length == Float.BYTES * values.length) {
            ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        }
        return bytes.length == Float.BYTES * values.length;
    }
}
