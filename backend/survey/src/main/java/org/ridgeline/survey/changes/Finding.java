package org.ridgeline.survey.changes;

/** What the other survey's rays say about a point. The codes are those of LAS classes that users may define. */
public enum Finding {
    UNCHANGED(64),
    /** A plane above the ground that both surveys saw. */
    CONFIRMED(65),
    APPEARED(66),
    DISAPPEARED(67),
    /** Hidden from the other survey, or not flown. */
    UNKNOWN(68);

    private final int code;

    Finding(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
