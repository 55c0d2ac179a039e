package org.ridgeline.app.tiles;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.store.CoverStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.cover.CoverPictures;
import org.ridgeline.tiles.cover.ObjectTiles;

/** A dataset's streets, water and green as pictures on its terrain, and its bridges as 3D Tiles. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class CoverResource {
    private static final Pattern BLOCK = Pattern.compile("(-?\\d{1,8})_(-?\\d{1,8})\\.glb");

    private final VisibleDatasets datasets;
    private final CoverStore covers;
    private final DatasetTiles tiles;
    private final TileResponses responses;

    CoverResource(VisibleDatasets datasets, CoverStore covers, DatasetTiles tiles, TileResponses responses) {
        this.datasets = datasets;
        this.covers = covers;
        this.tiles = tiles;
        this.responses = responses;
    }

    @GET
    @Path("{id}/cover/layer.json")
    @Operation(summary = "The map of the ground cover, if there is any")
    public GroundResource.GroundLayer coverLayer(@RestPath String id) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        return new GroundResource.GroundLayer(
                covers.of(dataset).isEmpty() ? null : "cover/{z}/{x}/{y}.png?v=" + TileResponses.version(dataset),
                CoverPictures.SIDE,
                CoverPictures.FINEST_LEVEL);
    }

    @GET
    @Path("{id}/cover/{z}/{x}/{y}.png")
    @Operation(summary = "A tile of that map; x counts from 180° west, and y from the south pole")
    public Response coverPicture(
            HttpServerRequest request, @RestPath String id, @RestPath int z, @RestPath int x, @RestPath int y) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        return responses.answer(
                request,
                dataset,
                "cover/" + z + "/" + x + "/" + y,
                TileResponses.version(dataset),
                "image/png",
                () -> Optional.of(covers.of(dataset))
                        .filter(cover -> !cover.isEmpty())
                        .flatMap(cover -> new CoverPictures(cover, DatasetTiles.georeference(dataset)).png(z, x, y)));
    }

    @GET
    @Path("{id}/structures/{file}")
    @Operation(summary = "Bridges and street furniture as 3D Tiles: tileset.json, and the files that it lists")
    public Response structures(HttpServerRequest request, @RestPath String id, @RestPath String file) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        String version = TileResponses.version(dataset);
        Supplier<ObjectTiles> objects = () -> new ObjectTiles(covers.of(dataset), DatasetTiles.georeference(dataset));
        if (file.equals("tileset.json")) {
            return responses.answer(
                    request,
                    dataset,
                    "structures/" + file,
                    version,
                    MediaType.APPLICATION_JSON,
                    () -> Optional.of(tiles.credited(dataset, objects.get().tileset(version))));
        }
        Matcher name = BLOCK.matcher(file);
        if (!name.matches()) {
            throw TileResponses.noSuchTile(dataset);
        }
        Block block = new Block(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)));
        return responses.answer(
                request,
                dataset,
                "structures/" + file,
                version,
                "model/gltf-binary",
                () -> tiles.inTurn(ScaleLevel.FULL, () -> objects.get().content(block)));
    }
}
