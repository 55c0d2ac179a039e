package org.ridgeline.app.tiles;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.tiles.ground.GroundPictures;

/** The orthophoto or the points' colours, to drape on a dataset's terrain. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class GroundResource {
    /**
     * The pictures, in the terrain's tiling of the globe.
     *
     * @param tiles the address of a tile from the dataset's own, with {z}, {x} and {y}; null if there are no pictures
     */
    record GroundLayer(@Nullable String tiles, int tileSize, int maximumLevel) {}

    private final VisibleDatasets datasets;
    private final TerrainStore terrains;
    private final TileResponses responses;

    GroundResource(VisibleDatasets datasets, TerrainStore terrains, TileResponses responses) {
        this.datasets = datasets;
        this.terrains = terrains;
        this.responses = responses;
    }

    @GET
    @Path("{id}/ground/layer.json")
    @Operation(summary = "The pictures on the terrain, if there are any")
    public GroundLayer layer(@RestPath String id) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        int finest = terrains.pictures(dataset).finestLevel();
        return new GroundLayer(
                finest < 0 ? null : "ground/{z}/{x}/{y}.jpg?v=" + TileResponses.version(dataset),
                GroundPictures.SIDE,
                Math.max(0, finest));
    }

    @GET
    @Path("{id}/ground/{z}/{x}/{y}.jpg")
    @Operation(summary = "A picture on the terrain; x counts from 180° west, and y from the south pole")
    public Response picture(
            HttpServerRequest request, @RestPath String id, @RestPath int z, @RestPath int x, @RestPath int y) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        return responses.answer(
                request,
                dataset,
                "ground/" + z + "/" + x + "/" + y,
                TileResponses.version(dataset),
                "image/jpeg",
                () -> terrains.pictures(dataset).jpeg(z, x, y));
    }
}
