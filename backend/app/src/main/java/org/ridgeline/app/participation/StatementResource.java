package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Allowance;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.LargeBody;
import org.ridgeline.app.accounts.RateLimited;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.model.text.Message;

/** Formal statements. Planners read them all, and a sender the one that their receipt's code opens. */
@Path("/api/v1/consultations/{consultation}/statements")
@Tag(name = "Participation")
@OnWorker(FILES)
final class StatementResource {
    /** A header, since proxies log addresses. */
    private static final String CODE = "Receipt-Code";

    record UploadedAttachment(String id) {}

    /** It holds no personal data, as a repeated request is given it again. The code is told only here. */
    record StatementReceipt(String id, int number, Instant received, String code, boolean mailed) {}

    /** What has become of a statement. The groups are none until the outcome is {@code released}. */
    record StatementOutcome(int number, Instant received, boolean released, List<WeighingTable.Group> groups) {}

    private final Erasure erasure;
    private final Statements statements;
    private final Enclosures enclosures;
    private final Weighing weighing;
    private final Stationery stationery;
    private final ReceiptMails mails;
    private final ConsultationLog log;
    private final Caller caller;
    private final RequestLanguage language;
    private final Bulkhead printing = new Bulkhead(Message.of("participate.writingReports"), 2, 100);

    StatementResource(
            Erasure erasure,
            Statements statements,
            Enclosures enclosures,
            Weighing weighing,
            Stationery stationery,
            ReceiptMails mails,
            ConsultationLog log,
            Caller caller,
            RequestLanguage language) {
        this.language = language;
        this.erasure = erasure;
        this.statements = statements;
        this.enclosures = enclosures;
        this.weighing = weighing;
        this.stationery = stationery;
        this.mails = mails;
        this.log = log;
        this.caller = caller;
    }

    @POST
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @LargeBody(megabytes = Enclosures.MEGABYTES)
    @Path("attachments")
    @Operation(summary = "Upload a file for a statement that follows within two hours; the body is its bytes")
    public RestResponse<UploadedAttachment> upload(
            @RestPath String consultation, @HeaderParam("Content-Length") @Nullable Long length, InputStream content)
            throws IOException {
        Consultation found = erasure.upToDate(consultation);
        if (!caller.has(Roles.PLANNER) && !found.statementPhase().equals("open")) {
            throw Problem.conflict(Message.of("procedure.notOpen"));
        }
        return RestResponse.status(
                RestResponse.Status.CREATED,
                new UploadedAttachment(enclosures.receive(found, length, content, language.get())));
    }

    @POST
    @PermitAll
    @RateLimited(Allowance.WRITES)
    @LargeBody(megabytes = 1)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a statement within the period; a planner can enter one that came on paper")
    public RestResponse<StatementReceipt> add(
            @RestPath String consultation, HttpServerRequest request, @Nullable StatementDraft body)
            throws IOException {
        Consultation found = erasure.upToDate(consultation);
        StatementDraft draft = Bodies.required(body);
        if (draft.receivedOnPaper() != null) {
            caller.require(Roles.PLANNER);
        }
        Statements.Received received = statements.add(found, draft, mails.arePossible());
        Statement statement = received.statement();
        if (statement.paper()) {
            await(log.add(found, Message.of("procedure.logEntered", statement.number())));
        }
        boolean mailed = statement.mail().equals("waiting");
        if (mailed) {
            mails.send(found, statement, () -> print(found, received, request), language.get());
        }
        return RestResponse.status(RestResponse.Status.CREATED, receiptOf(received, mailed));
    }

    @GET
    @PermitAll
    @RateLimited(Allowance.ANALYSES)
    @Path("receipt")
    @Operation(summary = "The receipt as a PDF, for whoever has its code")
    public Response receipt(
            @RestPath String consultation, @HeaderParam(CODE) @Nullable String code, HttpServerRequest request) {
        Consultation found = erasure.upToDate(consultation);
        Statements.Received received = statements.open(found, code);
        return Attachment.of(
                print(found, received, request), Attachment.PDF, StatementSheet.fileOf(received.statement()));
    }

    @GET
    @PermitAll
    @RateLimited(Allowance.ANALYSES)
    @Path("outcome")
    @Operation(summary = "What has become of a statement, for whoever has its receipt's code")
    public StatementOutcome outcome(@RestPath String consultation, @HeaderParam(CODE) @Nullable String code) {
        Consultation found = erasure.upToDate(consultation);
        Statement own = statements.open(found, code).statement();
        boolean released = found.procedure().outcomeReleased();
        List<WeighingTable.Group> groups =
                released ? weighing.around(found, own.id()).concerning(own) : List.of();
        return new StatementOutcome(
                own.number(),
                own.received(),
                released,
                // An answer without a decision is a draft.
                groups.stream()
                        .map(it -> it.decision().equals(WeighingTable.OPEN)
                                ? new WeighingTable.Group(
                                        it.id(), it.number(), it.version(), it.title(), "", it.decision(), it.points())
                                : it)
                        .toList());
    }

    @GET
    @RolesAllowed(Roles.PLANNER)
    @Operation(summary = "The statements, by number")
    public RestResponse<List<Statement>> list(@RestPath String consultation, @BeanParam Paging paging) {
        Consultation found = erasure.upToDate(consultation);
        return await(paging.answer(page -> statements.page(found, page)));
    }

    @GET
    @RolesAllowed(Roles.PLANNER)
    @Path("{statement}/attachments/{attachment}")
    @Operation(summary = "An attachment, as a file to save")
    public Response attachment(@RestPath String consultation, @RestPath String statement, @RestPath String attachment) {
        Consultation found = erasure.upToDate(consultation);
        Statement own = await(statements.get(found, statement));
        Statement.Enclosure file = own.attachments().stream()
                .filter(one -> one.id().equals(attachment))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("participate.noSuchDocument")));
        return Attachment.of(enclosures.path(found, own, file), MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    @POST
    @RolesAllowed(Roles.PLANNER)
    @Path("{statement}/code")
    @Operation(summary = "A new code for a sender who has lost the receipt; the former one is void")
    public StatementReceipt renewCode(@RestPath String consultation, @RestPath String statement) {
        Consultation found = erasure.upToDate(consultation);
        Statements.Received renewed = statements.renewCode(found, await(statements.get(found, statement)));
        await(log.add(
                found,
                Message.of("procedure.logCodeRenewed", renewed.statement().number())));
        return receiptOf(renewed, false);
    }

    private static StatementReceipt receiptOf(Statements.Received received, boolean mailed) {
        Statement statement = received.statement();
        return new StatementReceipt(statement.id(), statement.number(), statement.received(), received.code(), mailed);
    }

    private byte[] print(Consultation consultation, Statements.Received received, HttpServerRequest request) {
        return printing.run(() -> {
            try {
                return new StatementSheet(stationery, consultation, received.statement(), language.get())
                        .receipt(received.code(), consultation.link(request));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
