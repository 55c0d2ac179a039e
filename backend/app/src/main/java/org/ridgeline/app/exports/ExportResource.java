package org.ridgeline.app.exports;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.datasets.BuildingResource;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingBox;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.ExportArea;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.gis.GisLayer;

/** A dataset as a file, whole or in part. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
@OnWorker(COMPUTES)
final class ExportResource {
    private static final int MOST_BOXES = 20_000;
    private static final int MOST_DOWNLOADS = 8;

    /**
     * A rough plan to draw an area on, in the dataset's own coordinates.
     *
     * @param boxes west, south, east and north of the buildings, or of an even sample of them
     */
    record Overview(String crs, List<List<Long>> boxes) {}

    private final Bulkhead downloads = new Bulkhead(Message.of("admin.otherDownloads"), MOST_DOWNLOADS, 0);
    private final VisibleDatasets datasets;
    private final BuildingStore buildings;
    private final CityStore cities;
    private final Addresses addresses;
    private final Caller caller;

    ExportResource(
            VisibleDatasets datasets, BuildingStore buildings, CityStore cities, Addresses addresses, Caller caller) {
        this.addresses = addresses;
        this.datasets = datasets;
        this.buildings = buildings;
        this.cities = cities;
        this.caller = caller;
    }

    @GET
    @Path("{id}/export")
    @PermitAll
    @Operation(
            summary =
                    "The model or an area of it, streamed; layer chooses among those of gpkg and geojson; attributes=all is for the administrator")
    public Response export(
            RoutingContext exchange,
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("cityjsonseq") String formatName,
            @QueryParam("attributes") @DefaultValue("public") String attributes,
            @QueryParam("area") @Nullable String area,
            @QueryParam("lod") @DefaultValue("4") String lod,
            @QueryParam("terrain") @DefaultValue("false") String terrain,
            @QueryParam("ground") @DefaultValue("true") String ground,
            @QueryParam("layer") @Nullable String layer,
            @QueryParam("zip") @DefaultValue("false") String zip) {
        Dataset dataset = await(datasets.ready(id));
        Export export;
        try {
            ExportFormat format = ExportFormat.parse(formatName);
            export = new Export(
                    dataset.id() + format.extension(),
                    format,
                    BuildingResource.flag("zip", zip),
                    area == null ? null : ExportArea.parse(area, "area"),
                    Export.level(lod),
                    BuildingResource.flag("terrain", terrain),
                    BuildingResource.flag("ground", ground),
                    1,
                    layer == null ? Set.of() : GisLayer.parse(layer, "layer"));
        } catch (InputException refused) {
            throw Problem.badRequest(Explained.by(refused));
        }
        Bounds all = dataset.model().bounds();
        BuildingStore.Attributes shown = BuildingResource.permitted(attributes, caller);

        Export.Content content = new Export.Whole(
                cities.of(dataset, shown),
                all,
                export.format().isForGis() ? Optional.of(addresses.of(dataset)::nameOf) : Optional.empty());
        ExportArea chosen = export.area();
        if (chosen != null
                && !chosen.envelope().intersects(all.envelope())
                && !chosen.envelope().intersects(content.terrain().bounds().envelope())) {
            throw Problem.badRequest(
                    Message.of("admin.areaMissesDataset", dataset.model().crs(), all.centreX(), all.centreY()));
        }

        Runnable end = caller.isStaff() ? () -> {} : downloads.take();
        // The body is not always asked for, as with HEAD.
        exchange.addEndHandler(outcome -> end.run());
        if (exchange.response().closed()) {
            end.run();
        }
        StreamingOutput body = out -> {
            try {
                export.toStream(content, out);
            } finally {
                end.run();
            }
        };
        return Response.ok(
                        body,
                        export.zipped() ? "application/zip" : export.format().mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=" + export.name() + (export.zipped() ? ".zip" : ""))
                .build();
    }

    @GET
    @Path("{id}/overview")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "The buildings' boxes, as a plan to choose an area on")
    @SecurityRequirement(name = "token")
    public Overview overview(@PathParam("id") String id) {
        Dataset dataset = await(datasets.ready(id));
        List<BuildingBox> all = buildings.index(dataset);
        return new Overview(
                dataset.model().crs(),
                IntStream.iterate(0, i -> i < all.size(), i -> i + 1 + all.size() / MOST_BOXES)
                        .mapToObj(i -> all.get(i).bounds())
                        .map(box -> List.of(
                                Math.round(box.minX()),
                                Math.round(box.minY()),
                                Math.round(box.maxX()),
                                Math.round(box.maxY())))
                        .toList());
    }
}
