package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.consultation.PlanDrawing;
import org.ridgeline.pipeline.consultation.SitePictures;
import org.ridgeline.pipeline.consultation.ZoningDrawing;

/** The plan itself: its boundary and zoning, pictures of its variants, its studies, and its poster. */
@Path("/api/v1/consultations/{consultation}")
@Tag(name = "Participation")
@OnWorker(COMPUTES)
final class PlanResource {
    private static final String JPEG = "image/jpeg";
    private static final String PNG = "image/png";

    /**
     * @param extent of the drawing's picture: west, south, east and north in degrees; null without one
     * @param version changes with the boundary and the zoning
     * @param credits of the data that the pictures show
     */
    record PlanView(
            boolean boundary,
            boolean zoning,
            double @Nullable [] extent,
            String version,
            List<ZoningDrawing.Zone> zones,
            List<AttachedStudies.AttachedStudy> studies,
            List<String> credits) {}

    record StudyOrder(@Nullable String analysis) {}

    private final Consultations consultations;
    private final Drawings drawings;
    private final AttachedStudies studies;
    private final Stationery stationery;
    private final CityStore cities;
    private final ConsultationLog log;
    private final HomesAhead ahead;

    PlanResource(
            Consultations consultations,
            Drawings drawings,
            AttachedStudies studies,
            Stationery stationery,
            CityStore cities,
            ConsultationLog log,
            HomesAhead ahead) {
        this.ahead = ahead;
        this.consultations = consultations;
        this.drawings = drawings;
        this.studies = studies;
        this.stationery = stationery;
        this.cities = cities;
        this.log = log;
    }

    @GET
    @PermitAll
    @Path("plan")
    @Operation(summary = "Whether there are a boundary and a zoning drawing, where they lie, and the studies")
    public PlanView plan(@RestPath String consultation, HttpServerRequest request) {
        Consultation found = await(consultations.get(consultation));
        // Whoever opens the page asks about a home next.
        ahead.prepare(found);
        Drawings.Current current = drawings.of(found);
        PlanDrawing drawing = current.drawing();
        ZoningDrawing zoning = drawing.zoning();
        return new PlanView(
                drawing.boundary() != null,
                zoning != null,
                drawing.area().isNull() ? null : drawing.extent(found.system()),
                current.version(),
                zoning == null ? List.of() : zoning.legend(),
                studies.all(found, RequestLanguage.of(request)),
                cities.credits(found.dataset()));
    }

    @PUT
    @RolesAllowed(Roles.PLANNER)
    @Path("plan/{part}")
    @Operation(
            summary =
                    "Set the boundary, from a vector file, or the zoning, from a vector file or a GeoTIFF; the body is its bytes")
    public void upload(
            @RestPath String consultation,
            @RestPath String part,
            @RestQuery @DefaultValue("plan") String name,
            @HeaderParam("Content-Length") @Nullable Long length,
            InputStream content)
            throws IOException {
        Consultation found = await(consultations.get(consultation));
        drawings.upload(found, part, Names.checked(name), length, content);
        await(log.add(found, Message.of("procedure.logChanged", nameOf(part))));
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Path("plan/{part}")
    @Operation(summary = "Remove the boundary or the zoning")
    public void remove(@RestPath String consultation, @RestPath String part) throws IOException {
        Consultation found = await(consultations.get(consultation));
        drawings.delete(found, part);
        await(log.add(found, Message.of("procedure.logRemoved", nameOf(part))));
    }

    @GET
    @PermitAll
    @Blocking
    @Path("drawing.png")
    @Operation(summary = "The boundary and the zoning as a clear picture of the plan's extent")
    public CompletionStage<Response> drawing(@RestPath String consultation) {
        Consultation found = await(consultations.get(consultation));
        Drawings.Current current = drawings.of(found);
        if (current.drawing().area().isNull()) {
            throw Problem.notFound(Message.of("procedure.noDrawing"));
        }
        return drawings.picture(
                        found,
                        List.of(current.version()),
                        () -> current.drawing().onGlobe(found.system()).content())
                .thenApply(bytes -> Response.ok(bytes, PNG).build());
    }

    @GET
    @PermitAll
    @Blocking
    @Path("pictures/{variant}/{view}.jpg")
    @Operation(
            summary =
                    "A variant, or 'today', as a site plan, from above or from the street: the view is plan, above or street")
    public CompletionStage<Response> picture(
            @RestPath String consultation, @RestPath String variant, @RestPath String view, HttpServerRequest request) {
        Consultation found = await(consultations.get(consultation));
        SitePictures site = drawings.picturesOf(found, variant);
        List<Outline.Place> standpoints = found.outline().standpoints();
        CompletableFuture<byte[]> picture;
        if (view.equals("plan")) {
            Drawings.Current current = drawings.of(found);
            Language language = RequestLanguage.of(request);
            picture = drawings.picture(
                    found,
                    List.of(variant, current.version(), language.code()),
                    () -> site.plan(current.drawing(), language));
        } else if (view.equals("above")) {
            picture = drawings.picture(found, List.of(variant, view), site::fromAbove);
        } else if (view.equals("street") && !standpoints.isEmpty()) {
            picture = drawings.picture(
                    found,
                    List.of(variant, view),
                    () -> site.fromStreet(standpoints.get(0).in(found.system())));
        } else {
            throw Problem.notFound(Message.of("procedure.noSuchView"));
        }
        return picture.thenApply(bytes -> Response.ok(bytes, JPEG).build());
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Path("poster")
    @Operation(summary = "A poster with the site plan, the deadlines and a QR code of the public page, as a PDF")
    public Response poster(@RestPath String consultation, HttpServerRequest request) throws IOException {
        Consultation found = await(consultations.get(consultation));
        return Attachment.of(
                new Poster(found, RequestLanguage.of(request))
                        .write(stationery, drawings, cities.credits(found.dataset()), found.link(request)),
                Attachment.PDF,
                "poster.pdf");
    }

    @POST
    @RolesAllowed(Roles.PLANNER)
    @Path("studies")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Attach a copy of an analysis' report and maps; 409 if it is of another variant than the public sees")
    public RestResponse<AttachedStudies.AttachedStudy> attach(
            @RestPath String consultation, HttpServerRequest request, @Nullable StudyOrder body) throws IOException {
        Consultation found = await(consultations.get(consultation));
        Language language = RequestLanguage.of(request);
        String id = studies.attach(found, Objects.requireNonNullElse(Bodies.required(body).analysis, ""), language);
        AttachedStudies.AttachedStudy study = studies.get(found, id, language);
        await(log.add(found, Message.of("procedure.logStudyAttached", study.title())));
        return RestResponse.status(RestResponse.Status.CREATED, study);
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Path("studies/{study}")
    @Operation(summary = "Take a study away")
    public void detach(@RestPath String consultation, @RestPath String study, HttpServerRequest request) {
        Consultation found = await(consultations.get(consultation));
        AttachedStudies.AttachedStudy gone = studies.get(found, study, RequestLanguage.of(request));
        studies.detach(found, gone);
        await(log.add(found, Message.of("procedure.logRemoved", gone.title())));
    }

    @GET
    @PermitAll
    @Path("studies/{study}/report")
    @Operation(summary = "A study's report as a PDF")
    public Response report(@RestPath String consultation, @RestPath String study, HttpServerRequest request) {
        Consultation found = await(consultations.get(consultation));
        Language language = RequestLanguage.of(request);
        AttachedStudies.AttachedStudy own = studies.get(found, study, language);
        return Attachment.of(studies.report(found, own, language), Attachment.PDF, own.title() + ".pdf");
    }

    @GET
    @PermitAll
    @Path("studies/{study}/maps/{number}")
    @Operation(summary = "One of a study's maps as a picture, counted from 0")
    public Response map(@RestPath String consultation, @RestPath String study, @RestPath int number)
            throws IOException {
        Consultation found = await(consultations.get(consultation));
        byte[] picture = studies.map(found, studies.get(found, study, Language.ENGLISH), number);
        return Response.ok(picture, picture[1] == 'P' ? PNG : JPEG).build();
    }

    private static Message nameOf(String part) {
        return part.equals("boundary") ? Message.of("procedure.boundary") : Message.of("procedure.zoning");
    }
}
