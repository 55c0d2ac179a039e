package org.ridgeline.app.search;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.datasets.BuildingResource;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.text.Message;

/** The search box. It knows public attributes and addresses only, so that a search cannot give away a private one. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
@PermitAll
@OnWorker(COMPUTES)
final class SearchResource {
    private static final int LONGEST_QUERY = 200;
    private static final int INDEXES_KEPT = 8;

    /**
     * A building, an address or a place that was found.
     *
     * @param id of a building, and else ""
     * @param label the name or the address that was found, or else the public attributes' values
     * @param address of a building, or ""
     * @param elevation of its middle, in the dataset's own height system
     * @param size the diagonal of its plan, or its height if that is more, in metres
     */
    record Match(
            @OneOf({"building", "address", "town", "district", "water", "park", "street", "landmark"})
            String kind,

            String id,
            String label,
            String address,
            double longitude,
            double latitude,
            double elevation,
            double size) {}

    private final VisibleDatasets datasets;
    private final BuildingStore store;
    private final Addresses addresses;
    private final CityStore cities;
    private final Cache<String, SearchIndex> indexes =
            Caffeine.newBuilder().maximumSize(INDEXES_KEPT).build();

    SearchResource(VisibleDatasets datasets, BuildingStore store, Addresses addresses, CityStore cities) {
        this.addresses = addresses;
        this.cities = cities;
        this.datasets = datasets;
        this.store = store;
    }

    @GET
    @Path("{id}/search")
    @Operation(
            summary =
                    "Up to 8 buildings by address, id or public attributes; with places=true also streets, places and addresses without a building")
    public List<Match> search(
            @RestPath String id,
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("false") String places) {
        Dataset dataset = await(datasets.viewable(id));
        if (q.length() > LONGEST_QUERY) {
            throw Problem.badRequest(Message.of("server.searchTooLong", LONGEST_QUERY));
        }
        boolean withPlaces = BuildingResource.flag("places", places);
        return new Finder(
                        indexes.get(dataset.contentKey(), key -> index(dataset)),
                        addresses.gazetteer(dataset),
                        cities.of(dataset, BuildingStore.Attributes.PUBLIC))
                .find(q, withPlaces);
    }

    private SearchIndex index(Dataset dataset) {
        SearchIndex index = new SearchIndex();
        store.forEach(dataset, BuildingStore.Attributes.PUBLIC, index::add);
        return index;
    }
}
