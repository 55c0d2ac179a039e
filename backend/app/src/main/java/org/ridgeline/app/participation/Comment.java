package org.ridgeline.app.participation;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.store.JsonColumns;

/**
 * A comment or a reply, as one reader sees it.
 *
 * @param parent the comment that it replies to
 * @param state "pending", "published", "rejected", "withdrawn", or "hidden" with the rejected comment that it replies to
 * @param reason why it was rejected
 * @param answer the planners' official one
 * @param mine whether the reader wrote it
 * @param agreed whether the reader agrees with it
 */
record Comment(
        String id,
        @Nullable String parent,
        String name,
        String category,
        String text,
        @Nullable Pin pin,

        @OneOf({"pending", "published", "rejected", "withdrawn", "hidden"})
        String state,

        String reason,
        String answer,
        int agreements,
        Instant created,
        boolean mine,
        boolean agreed,
        List<Comment> replies) {
    /** As staff see it, without its replies. */
    static Comment of(CommentRow row) {
        return of(row, "", Set.of(), List.of());
    }

    static Comment of(CommentRow row, String reader, Set<String> agreed, List<Comment> replies) {
        return new Comment(
                row.id,
                row.parentId,
                row.name,
                row.category,
                row.body,
                row.pin == null ? null : JsonColumns.read(row.pin, new TypeReference<Pin>() {}),
                row.standing,
                row.reason,
                row.answer,
                row.agreements,
                row.createdAt.truncatedTo(ChronoUnit.SECONDS),
                !reader.isEmpty() && row.author.equals(reader),
                agreed.contains(row.id),
                replies);
    }
}
