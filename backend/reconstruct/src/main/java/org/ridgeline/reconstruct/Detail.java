package org.ridgeline.reconstruct;

/** How many faces a roof gets. */
public enum Detail {
    /** One flat roof. */
    BLOCK(0),
    COARSE(0.2),
    NORMAL(1),
    FINE(6);

    private final double credit;

    Detail(double credit) {
        this.credit = credit;
    }

    /** How many times a face's gain in fit counts against its price. */
    double credit() {
        return credit;
    }
}
