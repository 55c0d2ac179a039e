package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.each;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.projects.Project;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.text.Message;

/** Consultations and their documents. */
@Path("/api/v1/consultations")
@Tag(name = "Participation")
@Cancellable(false)
final class ConsultationResource {
    record NewConsultation(
            @Nullable String dataset, @Nullable String project) {}

    /** What is null stays as it is. With {@code refresh}, the variants are copied from the project again. */
    record ConsultationChange(
            @Nullable Integer version,
            @Nullable Boolean published,
            @Nullable Content content,
            boolean refresh) {}

    /**
     * The phases of comments, vote and statements are "none", "coming", "open" or "closed".
     *
     * @param commentsShown whether comments are taken, or some were written while they were
     * @param keptUntil the last day on which the personal data of statements is kept
     * @param mailsReceipts whether the server can send mail
     */
    record ConsultationView(
            String id,
            String dataset,
            boolean datasetPublished,
            boolean generated,
            String timeZone,
            @Nullable String project,
            int version,
            boolean published,
            @OneOf({"none", "coming", "open", "closed"}) String commentPhase,
            @OneOf({"none", "coming", "open", "closed"}) String votePhase,
            @OneOf({"none", "coming", "open", "closed"}) String statementPhase,
            @Nullable String keptUntil,
            boolean mailsReceipts,
            boolean commentsShown,
            Content content,
            Outline outline,
            List<Documents.Document> documents) {}

    private final Consultations consultations;
    private final Comments comments;
    private final Documents documents;
    private final VisibleDatasets datasets;
    private final Projects projects;
    private final DemoConsultation demo;
    private final ConsultationLog log;
    private final ReceiptMails mails;
    private final HomesAhead ahead;

    ConsultationResource(
            Consultations consultations,
            Comments comments,
            Documents documents,
            VisibleDatasets datasets,
            Projects projects,
            DemoConsultation demo,
            ConsultationLog log,
            ReceiptMails mails,
            HomesAhead ahead) {
        this.ahead = ahead;
        this.log = log;
        this.mails = mails;
        this.consultations = consultations;
        this.comments = comments;
        this.documents = documents;
        this.datasets = datasets;
        this.projects = projects;
        this.demo = demo;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published consultations, newest first; for staff, the drafts too unless drafts is false")
    public Uni<RestResponse<List<ConsultationView>>> list(
            @BeanParam Paging paging, @RestQuery @DefaultValue("true") boolean drafts) {
        return demo.ensure()
                .chain(() -> paging.answer(
                        page -> consultations.list(page, !drafts).chain(found -> each(found, this::view))));
    }

    @POST
    @RolesAllowed(Roles.PLANNER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Begin a consultation on a project, as a draft with a copy of its variants")
    @OnWorker(COMPUTES)
    public RestResponse<ConsultationView> create(@Nullable NewConsultation body) {
        NewConsultation wanted = Bodies.required(body);
        if (wanted.dataset == null || wanted.project == null) {
            throw Problem.badRequest(Message.of("participate.giveIdsDataset"));
        }
        Dataset dataset = await(datasets.ready(wanted.dataset));
        Project project = await(projects.get(dataset, wanted.project));
        Consultation draft =
                await(consultations.get(consultations.create(dataset, project, Content.of(project), false)));
        await(log.add(draft, Message.of("procedure.logCreated")));
        return RestResponse.status(RestResponse.Status.CREATED, await(view(draft)));
    }

    @GET
    @PermitAll
    @Path("{consultation}")
    @Operation(summary = "A consultation")
    public Uni<ConsultationView> get(@RestPath String consultation) {
        return consultations.get(consultation).chain(this::view);
    }

    @PATCH
    @RolesAllowed(Roles.PLANNER)
    @Path("{consultation}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Replace a consultation's content, publish it, or make it a draft again",
            description = "With the version that was edited, a later one is not overwritten: 409.")
    @OnWorker(COMPUTES)
    public ConsultationView update(@RestPath String consultation, @Nullable ConsultationChange body) {
        Consultation former = await(consultations.get(consultation));
        ConsultationChange change = Bodies.required(body);
        consultations.update(
                former,
                Objects.requireNonNullElse(change.version, former.version()),
                change.content == null
                        ? former.content()
                        : change.content.checked().after(former.content()),
                Objects.requireNonNullElse(change.published, former.published()),
                change.refresh);
        Consultation later = await(consultations.get(consultation));
        await(log.addChanges(former, later));
        ahead.prepare(later);
        return await(view(later));
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Path("{consultation}")
    @Operation(summary = "Delete a draft with its comments, votes, codes and documents")
    @OnWorker(FILES)
    public void delete(@RestPath String consultation) {
        consultations.delete(await(consultations.get(consultation)));
    }

    @POST
    @RolesAllowed(Roles.PLANNER)
    @Path("{consultation}/documents")
    @Operation(summary = "Add a document; the body is its bytes")
    @OnWorker(FILES)
    public RestResponse<Documents.Document> addDocument(
            @RestPath String consultation,
            @RestQuery @Nullable String name,
            @HeaderParam("Content-Length") @Nullable Long length,
            InputStream content)
            throws IOException {
        Consultation found = await(consultations.get(consultation));
        Documents.Document added = documents.add(found, Names.checked(name), length, content);
        await(log.add(found, Message.of("procedure.logDocumentAdded", added.name())));
        return RestResponse.status(RestResponse.Status.CREATED, added);
    }

    @GET
    @PermitAll
    @Path("{consultation}/documents/{document}")
    @Operation(summary = "A document, as a file to save")
    @OnWorker(FILES)
    public Response document(@RestPath String consultation, @RestPath String document) {
        Consultation found = await(consultations.get(consultation));
        Documents.Document file = await(documents.get(found, document));
        boolean pdf = file.name().toLowerCase(Locale.ROOT).endsWith(".pdf");
        return Attachment.of(
                documents.path(found, file), pdf ? Attachment.PDF : MediaType.APPLICATION_OCTET_STREAM, file.name());
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Path("{consultation}/documents/{document}")
    @Operation(summary = "Delete a document")
    @OnWorker(FILES)
    public void deleteDocument(@RestPath String consultation, @RestPath String document) throws IOException {
        Consultation found = await(consultations.get(consultation));
        Documents.Document gone = await(documents.get(found, document));
        documents.delete(found, gone);
        await(log.add(found, Message.of("procedure.logDocumentDeleted", gone.name())));
    }

    private Uni<ConsultationView> view(Consultation found) {
        Uni<Boolean> shown =
                found.content().comments() != null ? Uni.createFrom().item(true) : comments.exist(found);
        Procedure procedure = found.content().procedure();
        return shown.chain(commentsShown -> documents
                .all(found)
                .map(files -> new ConsultationView(
                        found.id(),
                        found.dataset().id(),
                        found.dataset().published(),
                        found.dataset().generated(),
                        found.zone().getId(),
                        found.project(),
                        found.version(),
                        found.published(),
                        found.commentPhase(),
                        found.votePhase(),
                        found.statementPhase(),
                        procedure == null
                                ? null
                                : procedure.keptUntil(procedure.lastDay()).toString(),
                        mails.arePossible(),
                        commentsShown,
                        found.content(),
                        found.outline(),
                        files)));
    }
}
