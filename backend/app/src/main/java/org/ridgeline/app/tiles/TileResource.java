package org.ridgeline.app.tiles;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;

/** A dataset for 3D clients. The methods return plain responses, so Quarkus runs them on worker threads. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
final class TileResource {
    private final VisibleDatasets datasets;
    private final DatasetTiles tiles;
    private final TileResponses responses;

    TileResource(VisibleDatasets datasets, DatasetTiles tiles, TileResponses responses) {
        this.datasets = datasets;
        this.tiles = tiles;
        this.responses = responses;
    }

    @GET
    @Path("{id}/tileset.json")
    @Operation(summary = "The buildings as 3D Tiles 1.1; lod, from 0 to 4, fixes the detail")
    public Response tileset(HttpServerRequest request, @RestPath String id, @RestQuery @Nullable String lod) {
        Dataset dataset = datasets.ready(id);
        String detail = detail(lod).equals(Detail.BY_DISTANCE) ? "" : "&lod=" + lod;
        String query = "?v=" + TileResponses.version(dataset) + detail;
        return responses.answer(
                request,
                dataset,
                "tileset" + detail,
                MediaType.APPLICATION_JSON,
                () -> Optional.of(tiles.buildings(dataset).tileset(cell -> "tiles/" + cell.path() + ".glb" + query)));
    }

    @GET
    @Path("{id}/tiles/{level}/{x}/{y}.glb")
    @Operation(summary = "A tile of buildings, as the tileset lists it")
    public Response tile(
            HttpServerRequest request,
            @RestPath String id,
            @RestPath int level,
            @RestPath long x,
            @RestPath long y,
            @RestQuery @Nullable String lod) {
        Dataset dataset = datasets.ready(id);
        Cell cell = new Cell(level, x, y);
        Detail detail = detail(lod);
        return responses.answer(
                request,
                dataset,
                "tiles/" + cell.path() + "/" + detail.near() + "/" + detail.far(),
                "model/gltf-binary",
                () -> tiles.buildings(dataset).tile(cell, detail));
    }

    @GET
    @Path("{id}/terrain/layer.json")
    @Operation(summary = "The ground as quantized-mesh terrain")
    public Response layer(HttpServerRequest request, @RestPath String id) {
        Dataset dataset = datasets.ready(id);
        String template = "{z}/{x}/{y}.terrain?v=" + TileResponses.version(dataset);
        return responses.answer(
                request,
                dataset,
                "layer",
                MediaType.APPLICATION_JSON,
                () -> Optional.of(tiles.terrain(dataset).layer(template)));
    }

    @GET
    @Path("{id}/terrain/{z}/{x}/{y}.terrain")
    @Operation(summary = "A tile of the ground, as the layer lists it")
    public Response terrain(
            HttpServerRequest request, @RestPath String id, @RestPath int z, @RestPath int x, @RestPath int y) {
        Dataset dataset = datasets.ready(id);
        return responses.answer(
                request,
                dataset,
                "terrain/" + z + "/" + x + "/" + y,
                "application/vnd.quantized-mesh",
                () -> tiles.terrain(dataset).tile(z, x, y));
    }

    private static Detail detail(@Nullable String lod) {
        if (lod == null || lod.isEmpty()) {
            return Detail.BY_DISTANCE;
        }
        if (!lod.matches("[0-" + Detail.MAX_LOD + "]")) {
            throw Problem.badRequest("'" + lod + "' is not a level of detail. Give lod as a whole number from 0 to "
                    + Detail.MAX_LOD + ", or leave it out.");
        }
        return Detail.fixed(Integer.parseInt(lod));
    }
}
