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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.scatter.Layer;
import org.ridgeline.tiles.scatter.Node;
import org.ridgeline.tiles.scatter.ScatterTiles;

/** The trees and the points of a dataset's survey, for 3D clients. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class SurveyResource {
    private static final Pattern TILE = Pattern.compile("(\\d)_(-?\\d{1,8})_(-?\\d{1,8})\\.(glb|json)");

    private final VisibleDatasets datasets;
    private final SurveyStore surveys;
    private final DatasetTiles tiles;
    private final TileResponses responses;

    SurveyResource(VisibleDatasets datasets, SurveyStore surveys, DatasetTiles tiles, TileResponses responses) {
        this.datasets = datasets;
        this.surveys = surveys;
        this.tiles = tiles;
        this.responses = responses;
    }

    @GET
    @Path("{id}/trees/{file}")
    @Operation(summary = "The trees as instanced 3D Tiles: tileset.json, and the files that it lists")
    public Response trees(HttpServerRequest request, @RestPath String id, @RestPath String file) {
        return answer(request, await(datasets.viewable(id)), Layer.TREES, false, file);
    }

    @GET
    @Path("{id}/foliage/{file}")
    @Operation(summary = "The same trees as cards, which only the viewer's own shader can draw")
    public Response foliage(HttpServerRequest request, @RestPath String id, @RestPath String file) {
        return answer(request, await(datasets.viewable(id)), Layer.TREES, true, file);
    }

    @GET
    @Path("{id}/points/{file}")
    @Operation(summary = "The survey's points as 3D Tiles: tileset.json, and the files that it lists")
    public Response points(HttpServerRequest request, @RestPath String id, @RestPath String file) {
        return answer(request, await(datasets.viewable(id)), Layer.POINTS, false, file);
    }

    private Response answer(HttpServerRequest request, Dataset dataset, Layer layer, boolean foliage, String file) {
        return responses.answer(
                request,
                dataset,
                (foliage ? "foliage" : layer.label()) + "/"
                        + (file.equals("tileset.json")
                                ? file
                                : match(dataset, file).group()),
                TileResponses.version(dataset),
                file.endsWith(".glb") ? "model/gltf-binary" : MediaType.APPLICATION_JSON,
                () -> make(dataset, layer, foliage, file));
    }

    private Optional<byte[]> make(Dataset dataset, Layer layer, boolean foliage, String file) {
        ScatterTiles scatter = new ScatterTiles(
                surveys.of(dataset, layer), DatasetTiles.georeference(dataset), TileResponses.version(dataset));
        if (file.equals("tileset.json")) {
            return Optional.of(tiles.credited(dataset, scatter.tileset()));
        }
        Matcher name = match(dataset, file);
        Node node = new Node(
                Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)));
        return file.endsWith(".glb")
                ? tiles.inTurn(ScaleLevel.FULL, () -> foliage ? scatter.foliage(node) : scatter.content(node))
                : scatter.subtree(node);
    }

    private static Matcher match(Dataset dataset, String file) {
        Matcher name = TILE.matcher(file);
        if (!name.matches()) {
            throw TileResponses.noSuchTile(dataset);
        }
        return name;
    }
}
