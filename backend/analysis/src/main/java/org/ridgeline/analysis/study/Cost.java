package org.ridgeline.analysis.study;

import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Refuses work that would take too long or not fit the heap, before it begins. */
public final class Cost {
    /** The most rays that one analysis may cast. */
    public static final double MOST_RAYS = 3e9;

    /** A place with its normal and values, while the columns that hold them grow. */
    public static final int BYTES_PER_SAMPLE = 100;

    /** The rest is for the city and, in a server, for everybody else. */
    private static final double SHARE_OF_HEAP = 0.5;

    private static final Message REMEDY = Message.of("analysis.chooseSmallerAreaLargerCells");

    private Cost() {}

    public static void requireRays(double rays) {
        if (rays > MOST_RAYS) {
            throw new InputException(
                    Message.of("analysis.theAnalysis"),
                    Message.of(
                            "analysis.needsAboutRays",
                            Quantities.quantity(rays / 1e6, 0, ""),
                            Quantities.quantity(MOST_RAYS / 1e6, 0, "")),
                    REMEDY);
        }
    }

    /** The bytes that an analysis may take. */
    public static double memory() {
        return SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    }

    public static void requireMemory(double bytes) {
        double most = memory();
        if (bytes > most) {
            throw new InputException(
                    Message.of("analysis.theAnalysis"),
                    Message.of(
                            "analysis.needsAboutMb",
                            Quantities.quantity(Math.ceil(bytes / 1e6), 0, ""),
                            Quantities.quantity(Math.floor(most / 1e6), 0, "")),
                    REMEDY);
        }
    }
}
