package org.ridgeline.survey.changes;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What rays say about one place: masses for empty, occupied and unknown, combined by Dempster's rule. For one thread.
 *
 * <p>With only these three, the rule multiplies the ratios (empty + unknown) / unknown and (occupied + unknown) / unknown.
 * So two numbers hold all evidence, and its order does not matter.
 */
final class Evidence {
    /** The paper's constants, which are for points {@link #SPACING} metres apart. */
    private static final double LAMBDA = 12;

    private static final double C = 5;
    private static final double KAPPA = 8;
    static final double SPACING = 0.5;

    /** In metres at that spacing: a ray that passes further away has under a twentieth of its mass, and is left out. */
    static final double REACH = Math.sqrt(3 / KAPPA);

    /** No single ray is certain. */
    private static final double LEAST_UNKNOWN = 0.01;

    private static final double LARGEST_RATIO = 1e100;

    /** The tables' steps per metre, and the metres along a ray that they cover to either side of its end. */
    private static final int STEPS = 500;

    private static final int ALONG = 1;
    private static final double[] EMPTY = table(2 * ALONG, at -> 1 - sigmoid(LAMBDA * (at - ALONG) + C));
    private static final double[] OCCUPIED =
            table(2 * ALONG, at -> sigmoid(LAMBDA * (at - ALONG) + C) - sigmoid(LAMBDA * (at - ALONG) - C));
    private static final double[] ACROSS = table(REACH * REACH, squared -> Math.exp(-KAPPA * squared));

    /** The two ratios are these over their common denominator, which spares a division for each ray. */
    private double emptyRatio = 1;

    private double occupiedRatio = 1;
    private double denominator = 1;

    /** A ray's mass for empty, at a place {@code along} metres behind its end and with a squared distance across it. */
    static double empty(double along, double acrossSquared) {
        return EMPTY[index(along)] * across(acrossSquared);
    }

    static double occupied(double along, double acrossSquared) {
        return OCCUPIED[index(along)] * across(acrossSquared);
    }

    void clear() {
        emptyRatio = 1;
        occupiedRatio = 1;
        denominator = 1;
    }

    /** Combines one more ray's masses. */
    void add(double empty, double occupied) {
        double unknown = 1 - empty - occupied;
        unknown = unknown < LEAST_UNKNOWN ? LEAST_UNKNOWN : unknown;
        emptyRatio *= empty + unknown;
        occupiedRatio *= occupied + unknown;
        denominator *= unknown;
        if (denominator < 1 / LARGEST_RATIO) {
            divide();
        }
    }

    private void divide() {
        emptyRatio = Math.min(LARGEST_RATIO, emptyRatio / denominator);
        occupiedRatio = Math.min(LARGEST_RATIO, occupiedRatio / denominator);
        denominator = 1;
    }

    /** Adds this evidence to what two floats hold of a place. */
    void addTo(float[] store, int place) {
        divide();
        store[2 * place] += emptyRatio > 1 ? (float) Math.log(emptyRatio) : 0;
        store[2 * place + 1] += occupiedRatio > 1 ? (float) Math.log(occupiedRatio) : 0;
    }

    /** The combined mass for empty. */
    static double emptyIn(float[] store, int place) {
        return mass(store[2 * place], store[2 * place + 1]);
    }

    static double occupiedIn(float[] store, int place) {
        return mass(store[2 * place + 1], store[2 * place]);
    }

    private static double mass(double own, double other) {
        return own == 0 ? 0 : (1 - Math.exp(-own)) / (1 + Math.exp(other - own) - Math.exp(-own));
    }

    private static int index(double along) {
        return along <= -ALONG ? 0 : along >= ALONG ? 2 * ALONG * STEPS : (int) ((along + ALONG) * STEPS + 0.5);
    }

    private static double across(double squared) {
        return squared < REACH * REACH ? ACROSS[(int) (squared * STEPS + 0.5)] : 0;
    }

    private static double sigmoid(double value) {
        return 1 / (1 + Math.exp(-value));
    }

    private static double[] table(double length, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, (int) Math.ceil(length * STEPS))
                .mapToDouble(step -> function.applyAsDouble((double) step / STEPS))
                .toArray();
    }
}
