package org.ridgeline.generalise;

import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * How coarsely buildings are drawn, and the measures that follow from it, in metres.
 *
 * @param distance the generalisation distance: what is smaller cannot be made out
 */
public record Scale(double distance) {
    /** Half a millimetre on the map, or about two pixels on a screen. */
    private static final double ON_THE_MAP = 0.0005;

    private static final double GAP = 0.4;
    /** Any wider gap may be a street or a canal. */
    private static final double WIDEST_ALLEY = 3;

    private static final double BLOCKS_FROM = 8;
    private static final double AREAS_FROM = 22;

    /** In metres: from the first distance on, a step in a roof that is lower than the second is a detail. */
    private static final double PLAIN_ROOFS_FROM = 1;

    private static final double STOREY = 3;

    public Scale {
        if (!(distance > 0 && Double.isFinite(distance))) {
            throw new IllegalArgumentException("A generalisation distance is positive");
        }
    }

    /** The scale 1 : {@code denominator}. */
    public static Scale of(double denominator) {
        return new Scale(denominator * ON_THE_MAP);
    }

    /**
     * Reads a denominator as people write it: 10000, 10,000 or 1:10 000.
     *
     * @param input the option or parameter, for the message
     */
    public static Scale parse(String text, String input) {
        String digits = text.strip().replaceFirst("^1\\s*[:/]\\s*", "").replaceAll("[,.'_\\h](?=\\d{3}(\\D|$))", "");
        if (!digits.matches("[1-9]\\d{0,8}(\\.\\d+)?")) {
            throw new InputException(
                    input, Message.of("pipeline.notScale", text), Message.of("pipeline.giveDenominatorSuch"));
        }
        return of(Double.parseDouble(digits));
    }

    public int denominator() {
        return (int) Math.round(distance / ON_THE_MAP);
    }

    /** The side of the smallest square that reads as a building. */
    public double legibleSize() {
        return distance;
    }

    /** The narrowest gap that shows between two buildings. */
    public double minimumGap() {
        return GAP * distance;
    }

    /** The widest gap that aggregation closes where no map tells the streets. */
    public double bridgedGap() {
        return Math.min(minimumGap(), WIDEST_ALLEY);
    }

    /** Whether aggregation makes whole blocks, and not terraces. */
    public boolean showsBlocks() {
        return distance >= BLOCKS_FROM;
    }

    /** Whether it makes built-up areas, and not blocks. */
    public boolean showsAreas() {
        return distance >= AREAS_FROM;
    }

    /** How far a roof may be from the real one. Seen from above, a step in a roof shows less than one in a wall. */
    public double roofDistance() {
        return distance < PLAIN_ROOFS_FROM ? distance : Math.max(distance, STOREY);
    }
}
