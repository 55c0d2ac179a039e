package org.ridgeline.analysis.noise.propagation;

/** Bits that say whether something is there today, with the variant, or both. */
public final class States {
    public static final int TODAY = 1;
    public static final int VARIANT = 2;
    public static final int BOTH = TODAY | VARIANT;

    private States() {}
}
