package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.each;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Comments, for staff: moderators decide what is shown, and planners give the official answer. */
@Path("/api/v1/consultations/{consultation}/moderation")
@Tag(name = "Participation")
@Cancellable(false)
final class ModerationResource {
    private static final int PAGE = 50;
    private static final List<String> TRAYS = List.of("new", CommentRow.PUBLISHED, CommentRow.REJECTED);

    private static final String UNLESS_DELETED = " where consultationId = ?1 and id = ?2 and author <> ''";

    /** A reply that is hidden lies with what was rejected, and a deleted comment in no tray. */
    private static final String IN_TRAY = "where r.consultationId = ?1 and (case when r.reviewed = false then 'new'"
            + " when r.standing = 'hidden' then 'rejected' else r.standing end) = ?2";

    /**
     * A comment to decide on.
     *
     * @param about the text of the comment that a reply is to
     * @param aboutRejected whether that one is rejected, so that the reply cannot become public
     */
    record Case(Comment comment, String about, boolean aboutRejected) {}

    /** A page of one tray, and how many comments each tray holds. */
    record Tray(List<Case> cases, Map<String, Long> counts) {}

    /** The state is "published" or "rejected". Only the author is shown the reason. */
    record Verdict(@Nullable String state, @Nullable String reason) {}

    /** With {@code replaces}, the answer that was edited, no other is overwritten. */
    record OfficialAnswer(@Nullable String text, @Nullable String replaces) {}

    private final Consultations consultations;
    private final Comments comments;
    private final Rows rows;
    private final ConsultationLog log;

    ModerationResource(Consultations consultations, Comments comments, Rows rows, ConsultationLog log) {
        this.log = log;
        this.consultations = consultations;
        this.comments = comments;
        this.rows = rows;
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "50 comments of the tray new (the oldest first), published or rejected")
    public Uni<Tray> list(
            @RestPath String consultation,
            @RestQuery @DefaultValue("new") String tray,
            @RestQuery @DefaultValue("0") int offset) {
        return consultations.get(consultation).chain(found -> {
            if (!TRAYS.contains(tray) || offset < 0) {
                throw Problem.badRequest(Message.of("participate.giveOffsetFromOne", String.join(", ", TRAYS)));
            }
            return rows.page(
                            CommentRow.class,
                            new Page(offset, PAGE),
                            IN_TRAY + " order by r.createdAt" + (tray.equals("new") ? "" : " desc") + ", r.id",
                            found.id(),
                            tray)
                    .chain(page -> each(page, row -> caseOf(found, row)))
                    .chain(cases -> counts(found).map(counts -> new Tray(cases, counts)));
        });
    }

    @PUT
    @RolesAllowed(Roles.MODERATOR)
    @Path("{comment}/verdict")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Publish or reject a comment")
    public Uni<Void> decide(@RestPath String consultation, @RestPath String comment, @Nullable Verdict body) {
        return consultations.get(consultation).chain(found -> {
            Verdict verdict = Bodies.required(body);
            boolean rejected = CommentRow.REJECTED.equals(verdict.state);
            if (!rejected && !CommentRow.PUBLISHED.equals(verdict.state)) {
                throw Problem.badRequest(Message.of("participate.giveStatePublished"));
            }
            return changed(
                            rows.change(
                                    "update CommentRow set reviewed = true, state = ?3, reason = ?4" + UNLESS_DELETED,
                                    found.id(),
                                    comment,
                                    rejected ? CommentRow.REJECTED : CommentRow.PUBLISHED,
                                    rejected
                                            ? TypedText.clean(verdict.reason, Message.of("participate.reason"), 500)
                                            : ""),
                            Comments::missing)
                    .call(() -> log.add(
                            found,
                            rejected
                                    ? Message.of("procedure.logCommentRejected", comment)
                                    : Message.of("procedure.logCommentPublished", comment)));
        });
    }

    @PUT
    @RolesAllowed(Roles.PLANNER)
    @Path("{comment}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give the official answer to a comment; an empty text takes it away")
    public Uni<Void> answer(@RestPath String consultation, @RestPath String comment, @Nullable OfficialAnswer body) {
        return consultations.get(consultation).chain(found -> {
            OfficialAnswer answer = Bodies.required(body);
            String text = TypedText.clean(answer.text, Message.of("participate.answer"), 5000);
            String update = "update CommentRow set answer = ?3" + UNLESS_DELETED;
            Uni<Integer> saved = answer.replaces == null
                    ? rows.change(update, found.id(), comment, text)
                    : rows.change(update + " and answer in (?3, ?4)", found.id(), comment, text, answer.replaces);
            return saved.chain(count -> count > 0
                    ? log.add(found, Message.of("procedure.logCommentAnswered", comment))
                    : refuseAnswer(found, comment));
        });
    }

    private Uni<Case> caseOf(Consultation consultation, CommentRow row) {
        Uni<Optional<CommentRow>> about = row.parentId == null
                ? Uni.createFrom().item(Optional.empty())
                : comments.find(consultation, row.parentId);
        return about.map(parent -> new Case(
                Comment.of(row),
                parent.map(first -> first.body).orElse(""),
                parent.filter(first -> first.state.equals(CommentRow.REJECTED)).isPresent()));
    }

    /** An empty tray is missing. */
    private Uni<Map<String, Long>> counts(Consultation consultation) {
        return each(
                        TRAYS,
                        name -> rows.count(CommentRow.class, IN_TRAY, consultation.id(), name)
                                .map(count -> Map.entry(name, count)))
                .map(counts -> counts.stream()
                        .filter(tray -> tray.getValue() > 0)
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private Uni<Void> refuseAnswer(Consultation consultation, String comment) {
        return comments.find(consultation, comment)
                .chain(found -> Uni.createFrom()
                        .failure(
                                found.filter(row -> !row.author.isEmpty()).isPresent()
                                        ? Problem.conflict(Message.of("participate.somebodyAnsweredComment"))
                                        : Comments.missing()));
    }
}
