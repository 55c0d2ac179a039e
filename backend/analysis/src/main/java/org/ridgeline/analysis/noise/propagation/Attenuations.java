package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;

/**
 * What arrives at a receiver of each emitter's power: a gain for each storey, kind of air and band. With these, other traffic needs
 * no new paths. A gain is kept in 16 bits, which is within 0.01 dB.
 */
public final class Attenuations {
    /** The bands in homogeneous air, and then in favourable air. */
    static final int PER_STOREY = 2 * Bands.COUNT;

    /** Gives the A-weighted power of each band, for each period in turn, of an emitter today or with the variant. */
    public interface Powers {
        double[] of(int emitter, boolean variant);
    }

    private final int storeys;

    /** Four times an emitter's number, and the states in which the gains hold. */
    private final int[] entries;

    private final char[] gains;

    private Attenuations(int storeys, int[] entries, char[] gains) {
        this.storeys = storeys;
        this.entries = entries;
        this.gains = gains;
    }

    /**
     * The power that arrives at a storey: each band's, for each period in turn.
     *
     * @param favourable each period's share of favourable air
     */
    public double[] heard(int storey, boolean variant, Powers powers, double[] favourable) {
        double[] heard = new double[favourable.length * Bands.COUNT];
        for (int entry = 0; entry < entries.length; entry++) {
            if ((entries[entry] & (variant ? States.VARIANT : States.TODAY)) != 0) {
                double[] power = powers.of(entries[entry] >> 2, variant);
                int at = (entry * storeys + storey) * PER_STOREY;
                for (int band = 0; band < Bands.COUNT; band++) {
                    double straight = Float.intBitsToFloat(gains[at + band] << 15);
                    double bent = Float.intBitsToFloat(gains[at + Bands.COUNT + band] << 15) - straight;
                    for (int period = 0; period < favourable.length; period++) {
                        int i = period * Bands.COUNT + band;
                        heard[i] += power[i] * (straight + favourable[period] * bent);
                    }
                }
            }
        }
        return heard;
    }

    /** About how much memory it takes. */
    public long bytes() {
        return 64 + 4L * entries.length + 2L * gains.length;
    }

    /** Sums the paths of one receiver after another. For one thread. */
    static final class Sum {
        double[] gains = new double[1024];

        private final int[] places;
        private int[] entries = new int[64];
        private int count;
        private int storeys;

        Sum(int emitters) {
            places = new int[4 * emitters];
        }

        void begin(int storeyCount) {
            storeys = storeyCount;
        }

        /** Where the gains of an emitter's paths to a storey are summed, for the states in which they exist. */
        int at(int emitter, int states, int storey) {
            int entry = 4 * emitter + states;
            if (places[entry] == 0) {
                entries = Columns.append(entries, count++, entry);
                places[entry] = count;
                int size = count * storeys * PER_STOREY;
                gains = size <= gains.length ? gains : Arrays.copyOf(gains, 2 * size);
            }
            return ((places[entry] - 1) * storeys + storey) * PER_STOREY;
        }

        Attenuations finish() {
            char[] packed = new char[count * storeys * PER_STOREY];
            for (int i = 0; i < packed.length; i++) {
                packed[i] = (char) ((Float.floatToRawIntBits((float) gains[i]) + (1 << 14)) >>> 15);
                gains[i] = 0;
            }
            int[] used = Arrays.copyOf(entries, count);
            for (int entry : used) {
                places[entry] = 0;
            }
            count = 0;
            return new Attenuations(storeys, used, packed);
        }
    }
}
