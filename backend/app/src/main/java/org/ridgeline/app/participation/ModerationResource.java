package org.ridgeline.app.participation;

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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.PlannersAccess;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;

/** Comments, for staff: moderators decide what is shown, and planners give the official answer. */
@Path("/api/v1/consultations/{consultation}/moderation")
@Tag(name = "Participation")
final class ModerationResource {
    private static final int PAGE = 50;
    private static final List<String> TRAYS = List.of("new", CommentRow.PUBLISHED, CommentRow.REJECTED);

    /** {@code about} is the text of the comment that a reply is to. */
    record Case(Comment comment, String about) {}

    /** A page of one tray, and how many comments each tray holds. */
    record Tray(List<Case> cases, Map<String, Long> counts) {}

    /** The state is "published" or "rejected". Only the author is shown the reason. */
    record Verdict(@Nullable String state, @Nullable String reason) {}

    record OfficialAnswer(@Nullable String text) {}

    private final Consultations consultations;
    private final Comments comments;
    private final Rows rows;

    ModerationResource(Consultations consultations, Comments comments, Rows rows) {
        this.consultations = consultations;
        this.comments = comments;
        this.rows = rows;
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "50 comments of the tray new (the oldest first), published or rejected")
    public Tray list(
            @RestPath String consultation,
            @RestQuery @DefaultValue("new") String tray,
            @RestQuery @DefaultValue("0") int offset) {
        Consultation found = consultations.get(consultation);
        if (!TRAYS.contains(tray) || offset < 0) {
            throw Problem.badRequest("Give an offset from 0, and one of the trays " + String.join(", ", TRAYS) + ".");
        }
        List<CommentRow> page = rows.page(
                CommentRow.class,
                new Page(offset, PAGE),
                "where r.consultationId = ?1 and (case when r.reviewed then r.state else 'new' end) = ?2 order by r.createdAt"
                        + (tray.equals("new") ? "" : " desc"),
                found.id(),
                tray);
        return new Tray(
                page.stream()
                        .map(row -> new Case(
                                Comment.of(row),
                                Optional.ofNullable(row.parentId)
                                        .flatMap(parent -> comments.find(found, parent))
                                        .map(parent -> parent.body)
                                        .orElse("")))
                        .toList(),
                rows.countsSql(
                        "select case when reviewed then state else 'new' end, count(*) from consultation_comment"
                                + " where consultation_id = ?1 and state <> 'withdrawn' group by 1",
                        found.id()));
    }

    @PUT
    @RolesAllowed(Roles.MODERATOR)
    @Path("{comment}/verdict")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Publish or reject a comment")
    public void decide(@RestPath String consultation, @RestPath String comment, @Nullable Verdict body) {
        Consultation found = consultations.get(consultation);
        Verdict verdict = PlannersAccess.required(body);
        boolean rejected = CommentRow.REJECTED.equals(verdict.state);
        if (!rejected && !CommentRow.PUBLISHED.equals(verdict.state)) {
            throw Problem.badRequest("Give the state as published or rejected.");
        }
        change(
                found,
                comment,
                "reviewed = true, state = '" + (rejected ? CommentRow.REJECTED : CommentRow.PUBLISHED) + "', reason",
                rejected ? Text.clean(verdict.reason, "The reason", 500) : "");
    }

    @PUT
    @RolesAllowed(Roles.PLANNER)
    @Path("{comment}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give the official answer to a comment; an empty text takes it away")
    public void answer(@RestPath String consultation, @RestPath String comment, @Nullable OfficialAnswer body) {
        Consultation found = consultations.get(consultation);
        change(found, comment, "answer", Text.clean(PlannersAccess.required(body).text, "The answer", 5000));
    }

    private void change(Consultation consultation, String id, String field, String value) {
        String update = "update CommentRow set " + field + " = ?1";
        if (rows.change(
                        update + " where id = ?2 and consultationId = ?3 and state <> 'withdrawn'",
                        value,
                        id,
                        consultation.id())
                == 0) {
            throw Comments.missing();
        }
    }
}
