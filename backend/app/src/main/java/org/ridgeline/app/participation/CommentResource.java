package org.ridgeline.app.participation;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Allowance;
import org.ridgeline.app.accounts.RateLimited;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Precedence;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** Comments, for participants. Nobody signs in: a browser proves what is its own by a key that it made up. */
@Path("/api/v1/consultations/{consultation}/comments")
@Tag(name = "Participation")
@Cancellable(false)
final class CommentResource {
    static final String KEY = "Participant-Key";

    private static final int MOST_LISTED = 200;

    private final Consultations consultations;
    private final Comments comments;
    private final Precedence precedence;

    CommentResource(Consultations consultations, Comments comments, Precedence precedence) {
        this.precedence = precedence;
        this.consultations = consultations;
        this.comments = comments;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published comments and the reader's own, with their replies; sort is new or agreed")
    public Uni<Comments.Threads> list(
            @RestPath String consultation,
            @HeaderParam(KEY) @Nullable String key,
            @RestQuery @DefaultValue("") String category,
            @RestQuery @DefaultValue("new") String sort,
            @RestQuery @DefaultValue("0") int offset,
            @RestQuery @DefaultValue("30") int limit) {
        return consultations.get(consultation).chain(found -> {
            if (offset < 0
                    || limit < 1
                    || limit > MOST_LISTED
                    || !List.of("new", "agreed").contains(sort)) {
                throw Problem.badRequest(Message.of("participate.giveOffsetFrom", MOST_LISTED));
            }
            return precedence.give(
                    comments.list(found, found.participant(key), category, sort.equals("agreed"), offset, limit));
        });
    }

    @POST
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Write a comment, or with a parent a reply")
    public Uni<RestResponse<Comment>> add(
            @RestPath String consultation, @HeaderParam(KEY) @Nullable String key, Comments.@Nullable Draft body) {
        return consultations
                .get(consultation)
                .chain(found -> comments.add(found, found.requireParticipant(key), Bodies.required(body)))
                .map(made -> RestResponse.status(RestResponse.Status.CREATED, made));
    }

    @DELETE
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Path("{comment}")
    @Operation(summary = "Delete one's own comment")
    public Uni<Void> delete(
            @RestPath String consultation, @RestPath String comment, @HeaderParam(KEY) @Nullable String key) {
        return consultations
                .get(consultation)
                .chain(found -> comments.deleteOwn(found, found.requireParticipant(key), comment));
    }

    @PUT
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Path("{comment}/agreement")
    @Operation(summary = "Agree with a comment")
    public Uni<Void> agree(
            @RestPath String consultation, @RestPath String comment, @HeaderParam(KEY) @Nullable String key) {
        return consultations
                .get(consultation)
                .chain(found -> comments.agree(found, found.requireParticipant(key), comment, true));
    }

    @DELETE
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Path("{comment}/agreement")
    @Operation(summary = "Take one's agreement back")
    public Uni<Void> disagree(
            @RestPath String consultation, @RestPath String comment, @HeaderParam(KEY) @Nullable String key) {
        return consultations
                .get(consultation)
                .chain(found -> comments.agree(found, found.requireParticipant(key), comment, false));
    }
}
