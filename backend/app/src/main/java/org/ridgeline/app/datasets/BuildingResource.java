package org.ridgeline.app.datasets;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.ExportFormat;
import org.ridgeline.pipeline.ModelWriter;

/** A dataset's buildings, one by one or all as a file. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
final class BuildingResource {
    private final VisibleDatasets datasets;
    private final BuildingStore buildings;
    private final Caller caller;

    BuildingResource(VisibleDatasets datasets, BuildingStore buildings, Caller caller) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.caller = caller;
    }

    @GET
    @Path("{id}/buildings/{building}")
    @Operation(summary = "A building's attributes and measures; attributes=all needs the token")
    public BuildingView building(
            @PathParam("id") String id,
            @PathParam("building") String building,
            @QueryParam("attributes") @DefaultValue("public") String attributes) {
        return buildings
                .find(datasets.ready(id), building, permitted(attributes))
                .map(BuildingView::of)
                .orElseThrow(() -> Problem.notFound("The dataset '" + id + "' has no building '" + building + "'."));
    }

    @GET
    @Path("{id}/export")
    @Operation(summary = "The model as cityjsonseq or cityjson, streamed; attributes=all needs the token")
    public Response export(
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("cityjsonseq") String formatName,
            @QueryParam("attributes") @DefaultValue("public") String attributes) {
        Dataset dataset = datasets.ready(id);
        ExportFormat format = format(formatName);
        BuildingStore.Attributes shown = permitted(attributes);
        CoordinateSystem crs = CoordinateSystem.parse(dataset.model().crs());
        StreamingOutput body = out -> {
            try (ModelWriter writer = format.open(out, crs, dataset.model().bounds())) {
                buildings.forEach(dataset, shown, writer::write);
                writer.finish();
            }
        };
        return Response.ok(body, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + dataset.id() + format.extension())
                .build();
    }

    private static ExportFormat format(String name) {
        try {
            return ExportFormat.parse(name);
        } catch (InputException unknown) {
            throw Problem.badRequest(String.valueOf(unknown.getMessage()));
        }
    }

    private BuildingStore.Attributes permitted(String asked) {
        if (asked.equalsIgnoreCase("public")) {
            return BuildingStore.Attributes.PUBLIC;
        }
        if (!asked.equalsIgnoreCase("all")) {
            throw Problem.badRequest("'" + asked + "' is no value of 'attributes'. Use 'public' or 'all'.");
        }
        caller.requireAdmin();
        return BuildingStore.Attributes.ALL;
    }
}
