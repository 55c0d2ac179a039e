package org.ridgeline.app.store;

import org.ridgeline.model.text.Message;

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
        MAPS,
        CHANGE,
        EDIT,
        UNDO,
        PHOTO,
        WITHDRAWAL,
        RETURN,
        SYSTEM,
        /** Stored without a cause. */
        UPDATE
    }

    public static Cause of(Kind kind) {
        return new Cause(kind, "", "");
    }

    public Message description() {
        return switch (kind) {
            case IMPORT -> Message.of("admin.causeImport");
            case SHEETS -> Message.of("admin.causeSheets");
            case DELIVERY -> Message.of("admin.causeDelivery");
            case TEXTURES -> Message.of("admin.causeTextures");
            case MAPS -> Message.of("admin.causeMaps");
            case CHANGE -> Message.of("admin.causeChange", subject);
            case EDIT -> Message.of("admin.causeEdit", subject);
            case UNDO -> Message.of("admin.causeUndo", subject);
            case PHOTO -> Message.of("admin.causePhoto");
            case WITHDRAWAL -> Message.of("admin.causeWithdrawal");
            case RETURN -> Message.of("admin.causeReturn", subject);
            case SYSTEM -> Message.of("admin.causeSystem", subject);
            case UPDATE -> Message.of("admin.causeUpdate");
        };
    }
}
