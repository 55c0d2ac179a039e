package org.ridgeline.app.store;

/**
 * Why a revision was made.
 *
 * @param subject the building, flight or revision that its kind speaks of; else empty
 * @param author empty for a job's work
 */
public record Cause(Kind kind, String subject, String author) {
    /** The names are stored. */
    public enum Kind {
        IMPORT,
        SHEETS,
        DELIVERY,
        TEXTURES,
        CHANGE,
        EDIT,
        UNDO,
        PHOTO,
        WITHDRAWAL,
        RETURN,
        /** Stored without a cause. */
        UPDATE
    }

    public static Cause of(Kind kind) {
        return new Cause(kind, "", "");
    }

    public String description() {
        return switch (kind) {
            case IMPORT -> "The first import.";
            case SHEETS -> "More map sheets were added.";
            case DELIVERY -> "The whole city was delivered anew.";
            case TEXTURES -> "Pictures became textures.";
            case CHANGE -> "A change from the flight '" + subject + "' was accepted.";
            case EDIT -> "The building '" + subject + "' was edited.";
            case UNDO -> "An edit of the building '" + subject + "' was undone.";
            case PHOTO -> "A street photo was put on facades.";
            case WITHDRAWAL -> "A street photo was taken off the facades.";
            case RETURN -> "The dataset returned to revision " + subject + ".";
            case UPDATE -> "The dataset was updated.";
        };
    }
}
