package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Formula;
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

    /** Stands for "published" while the comment that it replies to is rejected. It is never stored. */
    static final String HIDDEN = "hidden";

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

    /** The state as people are told it. A rejected comment that is deleted stays stored as rejected, to hide its replies. */
    @Formula("(case when author = '' then 'withdrawn' when state = 'published' and parent_id is not null and exists"
            + " (select 1 from consultation_comment p where p.id = parent_id and p.state = 'rejected')"
            + " then 'hidden' else state end)")
    String standing;

    boolean reviewed;
    String reason;
    String answer;
    int agreements;
    Instant createdAt;
}
