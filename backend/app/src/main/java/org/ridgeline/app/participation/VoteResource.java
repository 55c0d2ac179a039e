package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Allowance;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.RateLimited;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The vote between a consultation's variants, and the lists of codes for it. */
@Path("/api/v1/consultations/{consultation}")
@Tag(name = "Participation")
@Cancellable(false)
final class VoteResource {
    record Ballot(@Nullable String variant, @Nullable String code) {}

    /**
     * How the vote stands.
     *
     * @param counts by variant; null while the public may not see them
     * @param mine the variant that this browser has voted for
     */
    record VoteTally(
            @Nullable Map<String, Long> counts, @Nullable String mine) {}

    record CodeOrder(int count) {}

    private final Consultations consultations;
    private final Votes votes;
    private final Caller caller;
    private final ConsultationLog log;

    VoteResource(Consultations consultations, Votes votes, Caller caller, ConsultationLog log) {
        this.log = log;
        this.consultations = consultations;
        this.votes = votes;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Path("votes")
    @Operation(summary = "The count, once the vote has ended or if it is shown live, and this browser's own vote")
    public Uni<VoteTally> tally(@RestPath String consultation, @HeaderParam(CommentResource.KEY) @Nullable String key) {
        return consultations.get(consultation).chain(found -> {
            boolean shown = found.content().liveResults() || found.votePhase().equals("closed") || caller.isStaff();
            Uni<Optional<String>> own = key == null
                    ? Uni.createFrom().item(Optional.empty())
                    : votes.choiceOf(found, found.participant(key));
            return own.chain(mine -> shown
                    ? votes.counts(found).map(counts -> new VoteTally(counts, mine.orElse(null)))
                    : Uni.createFrom().item(new VoteTally(null, mine.orElse(null))));
        });
    }

    @POST
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @Path("votes")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Vote for a variant, with a code or the browser's key; a second vote gets 409")
    public Uni<Void> vote(
            @RestPath String consultation,
            @HeaderParam(CommentResource.KEY) @Nullable String key,
            @Nullable Ballot body) {
        return consultations.get(consultation).chain(found -> {
            Ballot ballot = Bodies.required(body);
            return votes.cast(found, ballot.variant, key, ballot.code);
        });
    }

    @GET
    @RolesAllowed(Roles.PLANNER)
    @Path("codes")
    @Operation(summary = "The lists of codes")
    public Uni<List<Votes.Batch>> batches(@RestPath String consultation) {
        return consultations.get(consultation).chain(votes::batches);
    }

    @POST
    @RolesAllowed(Roles.PLANNER)
    @Path("codes")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a list of single-use codes")
    @OnWorker(COMPUTES)
    public RestResponse<Votes.Batch> makeCodes(@RestPath String consultation, @Nullable CodeOrder body) {
        Consultation found = await(consultations.get(consultation));
        Votes.Batch made = votes.makeCodes(found, Bodies.required(body).count);
        await(log.add(found, Message.of("procedure.logCodesMade", made.codes())));
        return RestResponse.status(RestResponse.Status.CREATED, made);
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Path("codes/{batch}")
    @Operation(summary = "Delete a list of codes; those that are unused become void, and votes stay counted")
    public Uni<Void> deleteCodes(@RestPath String consultation, @RestPath String batch) {
        return consultations
                .get(consultation)
                .chain(found -> votes.deleteCodes(found, batch)
                        .call(() -> log.add(found, Message.of("procedure.logCodesDeleted"))));
    }

    @GET
    @RolesAllowed(Roles.PLANNER)
    @Path("codes/{batch}")
    @Operation(summary = "A list of codes: as pdf to print and cut, with the address where to vote, or as csv")
    @OnWorker(COMPUTES)
    public Response codes(
            @RestPath String consultation,
            @RestPath String batch,
            @RestQuery @DefaultValue("pdf") String format,
            @RestQuery @DefaultValue("en") String lang,
            @RestQuery @DefaultValue("") String address)
            throws IOException {
        Consultation found = await(consultations.get(consultation));
        List<String> codes = votes.codes(found, batch);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (format) {
            case "pdf" ->
                CodeSheet.write(
                        found,
                        codes,
                        TypedText.clean(address, Message.of("participate.address"), 200),
                        Language.choose(lang),
                        out);
            case "csv" -> {
                CsvWriter table = new CsvWriter(out);
                table.row(List.of("code"));
                for (String code : codes) {
                    table.row(List.of(code));
                }
                table.flush();
            }
            default -> throw Problem.badRequest(Message.of("participate.giveFormatPdf"));
        }
        return Attachment.of(
                out.toByteArray(), format.equals("pdf") ? Attachment.PDF : Attachment.CSV, "codes." + format);
    }
}
