package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.mapAll;
import static org.ridgeline.app.store.Unis.onWorker;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Comments as participants read and write them. One that is not published is seen by its author alone. */
@Singleton
@CheckReturnValue
final class Comments {
    private static final int LONGEST = 2000;
    private static final int MOST_REPLIES = 200;
    private static final String VISIBLE = "(r.state in ('published', 'withdrawn') or r.author = ?2)";

    /** An author keeps sight of a reply to a comment that was rejected later, so as to be able to delete it. */
    private static final String STRANDED = "r.author = ?2 and r.parentId in"
            + " (select p.id from CommentRow p where p.consultationId = ?1 and p.state = 'rejected' and p.author <> ?2)";

    /** A reply has a {@code parent}, whose category it takes, and no pin. */
    record Draft(
            @Nullable String text,
            @Nullable String name,
            @Nullable String category,
            @Nullable Pin pin,
            @Nullable String parent) {}

    /** Some comments with their replies, whether there are more, and how many comments and replies are published. */
    record Threads(List<Comment> comments, boolean more, long published) {}

    private final Rows rows;
    private final Cities cities;

    Comments(Rows rows, Cities cities) {
        this.rows = rows;
        this.cities = cities;
    }

    /** A {@code category} of "" stands for all. */
    Uni<Threads> list(
            Consultation consultation, String reader, String category, boolean byAgreement, int offset, int limit) {
        return rows.page(
                        CommentRow.class,
                        new Page(offset, limit).andOneMore(),
                        "where r.consultationId = ?1 and (r.parentId is null and " + VISIBLE + " or " + STRANDED
                                + ") and (?3 = '' or r.category = ?3) order by "
                                + (byAgreement ? "r.agreements desc, " : "") + "r.createdAt desc, r.id",
                        consultation.id(),
                        reader,
                        category)
                .chain(found -> withReplies(found.subList(0, Math.min(limit, found.size())), reader)
                        .chain(threads -> rows.count(
                                        CommentRow.class,
                                        "where r.consultationId = ?1 and r.standing = 'published'",
                                        consultation.id())
                                .map(published -> new Threads(threads, found.size() > limit, published))));
    }

    Uni<Boolean> exist(Consultation consultation) {
        return rows.first(CommentRow.class, "where consultationId = ?1", consultation.id())
                .map(Optional::isPresent);
    }

    /** Returns once the comment is on the disk. */
    Uni<Comment> add(Consultation consultation, String author, Draft draft) {
        requireOpen(consultation);
        CommentRow row = new CommentRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.author = author;
        row.name =
                TypedText.clean(draft.name, Message.of("participate.name"), 80).replace('\n', ' ');
        row.body = TypedText.clean(draft.text, Message.of("participate.comment"), LONGEST);
        if (row.body.isEmpty()) {
            throw Problem.badRequest(Message.of("participate.commentEmpty"));
        }
        row.state = consultation.content().moderation().equals("before") ? CommentRow.PENDING : CommentRow.PUBLISHED;
        row.standing = row.state;
        row.reason = "";
        row.answer = "";
        row.createdAt = Instant.now();
        Uni<?> placed;
        if (draft.parent != null) {
            placed = threadOf(consultation, draft.parent).invoke(parent -> {
                row.parentId = parent.id;
                row.category = parent.category;
            });
        } else {
            row.category = category(consultation, draft.category);
            placed = draft.pin == null
                    ? Uni.createFrom().voidItem()
                    : onGround(consultation, draft.pin).invoke(pin -> row.pin = JsonColumns.write(pin));
        }
        return placed.call(() -> rows.insert(row)).replaceWith(() -> Comment.of(row, author, Set.of(), List.of()));
    }

    /** Agreeing twice counts once. */
    Uni<Void> agree(Consultation consultation, String participant, String id, boolean agrees) {
        requireOpen(consultation);
        String change = agrees
                ? "insert into consultation_agreement (comment_id, participant) values (?1, ?2) on conflict do nothing"
                : "delete from consultation_agreement where comment_id = ?1 and participant = ?2";
        return published(consultation, id)
                .call(comment -> {
                    if (comment.author.equals(participant)) {
                        throw Problem.conflict(Message.of("participate.yourOwnComment"));
                    }
                    return rows.changeSql(
                            "with changed as (" + change
                                    + " returning comment_id) update consultation_comment set agreements = agreements "
                                    + (agrees ? "+" : "-") + " 1 where id in (select comment_id from changed)",
                            comment.id,
                            participant);
                })
                .replaceWithVoid();
    }

    /** An author may do so at any time. Others' replies stay, under an empty comment, and hidden if it was rejected. */
    Uni<Void> deleteOwn(Consultation consultation, String author, String id) {
        String sweep = "delete from consultation_comment c where id = ?1 and author = ''"
                + " and not exists (select 1 from consultation_comment where parent_id = c.id)";
        return find(consultation, id)
                .map(found -> found.filter(row -> row.author.equals(author)).orElseThrow(Comments::missing))
                .call(comment -> rows.together(same -> same.change(
                                "update CommentRow set state = case state when 'rejected' then 'rejected' else 'withdrawn' end,"
                                        + " author = '', name = '', body = '', pin = null, reason = '',"
                                        + " answer = '', agreements = 0, reviewed = true where id = ?1",
                                comment.id)
                        .call(() -> same.changeSql(sweep, comment.id))))
                // The last reply takes its withdrawn comment with it. Of two that go at once, the later must see that
                // the other has.
                .call(comment -> rows.changeSql(sweep, Objects.requireNonNullElse(comment.parentId, comment.id)))
                .replaceWithVoid();
    }

    Uni<Optional<CommentRow>> find(Consultation consultation, String id) {
        return rows.first(CommentRow.class, "where consultationId = ?1 and id = ?2", consultation.id(), id);
    }

    static Problem missing() {
        return Problem.notFound(Message.of("participate.commentNoLonger"));
    }

    /** A reply to a reply joins the same thread. */
    private Uni<CommentRow> threadOf(Consultation consultation, String id) {
        return published(consultation, id)
                .chain(comment -> comment.parentId == null
                        ? Uni.createFrom().item(comment)
                        : published(consultation, comment.parentId))
                .call(first -> rows.count(CommentRow.class, "where parentId = ?1", first.id)
                        .invoke(replies -> {
                            if (replies >= MOST_REPLIES) {
                                throw Problem.conflict(Message.of("participate.commentCanTake"));
                            }
                        }));
    }

    private Uni<CommentRow> published(Consultation consultation, String id) {
        return find(consultation, id)
                .map(found -> found.filter(row -> row.standing.equals(CommentRow.PUBLISHED))
                        .orElseThrow(Comments::missing));
    }

    private static String category(Consultation consultation, @Nullable String id) {
        List<String> known = consultation.content().categories().stream()
                .map(Content.Category::id)
                .toList();
        if (id != null && !id.isEmpty() && !known.contains(id)) {
            throw Problem.badRequest(Message.of("participate.giveOneThese", String.join(", ", known)));
        }
        return Objects.requireNonNullElse(id, "");
    }

    private static void requireOpen(Consultation consultation) {
        if (!consultation.published() || !consultation.commentPhase().equals("open")) {
            throw Problem.conflict(Message.of("participate.consultationNotOpen"));
        }
    }

    private Uni<List<Comment>> withReplies(List<CommentRow> page, String reader) {
        if (page.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return agreedBy(reader)
                .chain(agreed -> mapAll(
                                rows.all(
                                        CommentRow.class,
                                        "where r.parentId in ?1 and " + VISIBLE + " order by r.createdAt",
                                        page.stream().map(row -> row.id).toList(),
                                        reader),
                                reply -> Comment.of(reply, reader, agreed, List.of()))
                        .map(replies -> {
                            Map<String, List<Comment>> byParent = replies.stream()
                                    .collect(Collectors.groupingBy(reply -> String.valueOf(reply.parent())));
                            return page.stream()
                                    .map(row ->
                                            Comment.of(row, reader, agreed, byParent.getOrDefault(row.id, List.of())))
                                    .toList();
                        }));
    }

    private Uni<Set<String>> agreedBy(String reader) {
        return reader.equals(Consultation.NOBODY)
                ? Uni.createFrom().item(Set.of())
                : rows.countsSql(
                                "select comment_id, count(*) from consultation_agreement where participant = ?1 group by 1",
                                reader)
                        .map(Map::keySet);
    }

    /** A pin's height may have to be read from the terrain. */
    private Uni<Pin> onGround(Consultation consultation, Pin pin) {
        return onWorker(() ->
                pin.checked(consultation, cities.of(consultation.dataset()).ground()));
    }
}
