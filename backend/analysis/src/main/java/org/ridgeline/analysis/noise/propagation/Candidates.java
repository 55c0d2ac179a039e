package org.ridgeline.analysis.noise.propagation;

/**
 * Possible paths, each with a guess of what it brings, of which a sample is worked out. The sample is systematic: one path for
 * each equal step along the summed guesses, which then stands for the whole step. A poor guess costs accuracy, but biases nothing.
 */
final class Candidates {
    /** Takes a chosen path, and for how many like it it stands. */
    interface Chosen {
        void accept(int piece, int mirror, double times);
    }

    private int[] pieces = new int[4096];
    private int[] mirrors = new int[4096];
    private double[] guesses = new double[4096];

    /** For how many each stands already. */
    private double[] counts = new double[4096];

    private int size;
    private double total;

    void clear() {
        size = 0;
        total = 0;
    }

    /** A path with an infinite guess is always chosen. */
    void add(int piece, int mirror, double guess, double count) {
        pieces = Columns.append(pieces, size, piece);
        mirrors = Columns.append(mirrors, size, mirror);
        counts = Columns.append(counts, size, count);
        guesses = Columns.append(guesses, size++, guess);
        total += guess < Double.POSITIVE_INFINITY ? guess : 0;
    }

    /** Chooses up to about {@code most} paths, in steps of at least {@code leastStep}. */
    void sample(double most, double leastStep, Chosen chosen) {
        double step = Math.max(total / most, leastStep);
        double passed = step / 2;
        for (int i = 0; i < size; i++) {
            if (guesses[i] >= step) {
                chosen.accept(pieces[i], mirrors[i], counts[i]);
            } else {
                passed += guesses[i];
                if (passed >= step) {
                    passed -= step;
                    chosen.accept(pieces[i], mirrors[i], counts[i] * step / guesses[i]);
                }
            }
        }
    }
}
