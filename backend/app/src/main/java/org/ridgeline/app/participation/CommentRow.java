package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the table {@code consultation_comment}. */
@Entity
@Table(name = "consultation_comment")
@SuppressWarnings("NullAway.Init")
class CommentRow {
    static final String PENDING = "pending";
    static final String PUBLISHED = "published";
    static final String REJECTED = "rejected";

    /** Deleted by its author, and kept without its content because others have replied. */
    static final String WITHDRAWN = "withdrawn";

    @Id
    String id;

    String consultationId;

    @Nullable
    String parentId;

    String author;
    String name;
    String category;
    String body;

    @Nullable
    String pin;

    String state;
    boolean reviewed;
    String reason;
    String answer;
    int agreements;
    Instant createdAt;
}
