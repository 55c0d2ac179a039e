package org.ridgeline.app.analyses;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.sight.ViewStudy;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.app.photos.Montages;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.projects.PlannersAccess;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.MontageFigure;
import org.ridgeline.pipeline.planning.Provenance;
import org.ridgeline.pipeline.planning.ResultFormat;

/** Analyses, their results and their exports. */
@Path("/api/v1/datasets/{id}/analyses")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class AnalysisResource {
    record AnalysisRequest(
            @Nullable String kind,
            @Nullable String project,
            @Nullable String variant,
            @Nullable Map<String, Object> parameters) {}

    record AnalysisKind(String id, Message title, Message hint, List<Parameter> parameters) {}

    record Snapshot(Design design, List<Designs.Shown> built) {}

    private final PlannersAccess access;
    private final AnalysisService analyses;
    private final Designs designs;
    private final Montages montages;
    private final CityStore cities;
    private final DatasetStore datasets;
    private final ReportSources reports;

    AnalysisResource(
            PlannersAccess access,
            AnalysisService analyses,
            Designs designs,
            CityStore cities,
            Montages montages,
            DatasetStore datasets,
            ReportSources reports) {
        this.reports = reports;
        this.montages = montages;
        this.cities = cities;
        this.datasets = datasets;
        this.access = access;
        this.analyses = analyses;
        this.designs = designs;
    }

    @GET
    @Path("kinds")
    @Operation(summary = "The kinds of analysis, with each parameter's type, default and range")
    public Uni<List<AnalysisKind>> kinds(@PathParam("id") String id) {
        return access.dataset(id)
                .replaceWith(() -> Analyses.ALL.stream()
                        .map(kind -> new AnalysisKind(kind.id(), kind.title(), kind.hint(), kind.parameters()))
                        .toList());
    }

    @GET
    @Operation(summary = "The analyses, newest first")
    public Uni<RestResponse<List<StoredAnalysis>>> list(
            @PathParam("id") String id, @QueryParam("project") @Nullable String project, @BeanParam Paging paging) {
        return paging.answer(page -> access.dataset(id).chain(dataset -> analyses.page(dataset, project, page)));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Ask for an analysis",
            description = "201 if it is done, 202 if it is a job, 422 with the limit if it is too large.")
    @OnWorker(COMPUTES)
    public RestResponse<StoredAnalysis> submit(@PathParam("id") String id, @Nullable AnalysisRequest body) {
        AnalysisRequest request = Bodies.required(body);
        StoredAnalysis analysis = analyses.submit(
                await(access.dataset(id)),
                request.kind,
                request.project,
                request.variant,
                Objects.requireNonNullElse(request.parameters, Map.of()));
        return RestResponse.status(
                analysis.outcome() == null ? RestResponse.Status.ACCEPTED : RestResponse.Status.CREATED, analysis);
    }

    @GET
    @Path("{analysis}")
    @Operation(summary = "An analysis' state and progress, and its result in short")
    public Uni<StoredAnalysis> get(@PathParam("id") String id, @PathParam("analysis") String analysis) {
        return access.dataset(id).chain(dataset -> analyses.get(dataset, analysis));
    }

    @DELETE
    @Path("{analysis}")
    @Operation(summary = "Cancel an analysis, or delete its result")
    public Uni<Void> delete(@PathParam("id") String id, @PathParam("analysis") String analysis) {
        return access.dataset(id).chain(dataset -> analyses.delete(dataset, analysis));
    }

    @GET
    @Path("{analysis}/result")
    @APIResponseSchema(Result.class)
    @Operation(summary = "The whole result: facts, tables, maps, legend and method")
    @OnWorker(COMPUTES)
    public Response result(
            @PathParam("id") String id, @PathParam("analysis") String analysis, HttpServerRequest request) {
        ResultRow row = analyses.resultRow(await(access.dataset(id)), analysis);
        Language language = RequestLanguage.of(request);
        StreamingOutput content = out -> row.writeTo(out, language);
        return Response.ok(content, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("{analysis}/variant")
    @Operation(summary = "The variant as it was analysed")
    @OnWorker(COMPUTES)
    public Snapshot variant(@PathParam("id") String id, @PathParam("analysis") String analysis) {
        Dataset dataset = await(access.dataset(id));
        Design design = analyses.design(dataset, analysis);
        return new Snapshot(design, designs.show(dataset, design));
    }

    @GET
    @Path("{analysis}/export")
    @Operation(
            summary =
                    "The result as pdf, geotiff, geopackage, geojson, csv (with ?table=) or, for an envelope, cityjson")
    @OnWorker(COMPUTES)
    public Response export(
            @PathParam("id") String id,
            @PathParam("analysis") String analysis,
            @QueryParam("format") @DefaultValue("pdf") String name,
            @QueryParam("table") @Nullable String table,
            @QueryParam("layer") @Nullable String layer,
            HttpServerRequest request)
            throws IOException {
        Language language = RequestLanguage.of(request);
        Dataset dataset = await(access.dataset(id));
        ResultFormat format = ResultFormat.of(name);
        Result result = format.select(analyses.result(dataset, analysis, language), layer);
        StoredAnalysis stored = await(analyses.get(dataset, analysis));
        StoredAnalysis.Outcome outcome = Objects.requireNonNull(stored.outcome());
        Shelf shelf = analyses.shelf(stored);
        boolean shelved = format.takes(shelf, table);
        if (!shelved) {
            format.require(result, table);
        }
        Provenance plain = new Provenance(CoordinateSystem.parse(outcome.crs()), stored.subject(), outcome.provenance())
                .crediting(cities.credits(dataset));
        Dataset assessed = await(datasets.at(dataset, outcome.revision())).orElse(dataset);
        Design design = analyses.design(dataset, analysis);
        Provenance provenance = format == ResultFormat.PDF
                ? reports.complete(
                        plain, assessed, stored, design, Objects.requireNonNullElse(request.absoluteURI(), ""))
                : plain;
        // A study of views has the photos on its own sheets.
        List<MontageFigure> plates = format == ResultFormat.PDF
                        && stored.variant() != null
                        && !stored.kind().equals(ViewStudy.ANALYSIS.id())
                ? montages.plates(assessed, stored.project(), design)
                : List.of();
        StreamingOutput content = shelved
                ? out -> format.write(shelf, result, provenance, table, language, out)
                : out -> format.write(result, provenance, table, plates, language, out);
        return Response.ok(content, format.mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + stored.kind() + "-"
                                + stored.id().substring(0, 6) + "." + format.extension + "\"")
                .build();
    }
}
