package org.ridgeline.app.tiles;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.store.AddressStore;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.pipeline.names.NameTiles;

/** The names of streets, waters, parks and districts, to write on the city. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class NameResource {
    /** @param tiles the address of a tile from the dataset's own, with {z}, {x} and {y} */
    record NameLayer(String tiles, List<NameTiles.Level> levels) {}

    private final VisibleDatasets datasets;
    private final CityStore cities;
    private final AddressStore uploaded;
    private final TileResponses responses;

    NameResource(VisibleDatasets datasets, CityStore cities, AddressStore uploaded, TileResponses responses) {
        this.datasets = datasets;
        this.cities = cities;
        this.uploaded = uploaded;
        this.responses = responses;
    }

    @GET
    @Path("{id}/names/layer.json")
    @Operation(summary = "Where the tiles of names are, and how far each level of them is shown")
    public NameLayer layer(@RestPath String id) {
        return new NameLayer("names/{z}/{x}/{y}.json?v=" + version(await(datasets.viewable(id))), NameTiles.LEVELS);
    }

    @GET
    @Path("{id}/names/{z}/{x}/{y}.json")
    @Operation(summary = "The names in a tile; x counts from 180° west, and y from the south pole")
    public Response names(
            HttpServerRequest request, @RestPath String id, @RestPath int z, @RestPath int x, @RestPath int y) {
        Dataset dataset = await(datasets.viewable(id));
        return responses.answer(
                request,
                dataset,
                "names/" + z + "/" + x + "/" + y,
                version(dataset),
                MediaType.APPLICATION_JSON,
                () -> new NameTiles(cities.of(dataset, BuildingStore.Attributes.PUBLIC))
                        .tile(z, x, y)
                        .map(names -> StoredJson.write(names).getBytes(StandardCharsets.UTF_8)));
    }

    private String version(Dataset dataset) {
        return TileResponses.version(dataset) + NameTiles.FORMAT + uploaded.version(dataset);
    }
}
