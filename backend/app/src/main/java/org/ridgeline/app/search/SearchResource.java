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
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** The search box. It knows public attributes only, so that a search cannot give away a private one. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
@PermitAll
@OnWorker(COMPUTES)
final class SearchResource {
    private static final int MOST_RESULTS = 8;
    private static final int LONGEST_QUERY = 200;
    private static final int INDEXES_KEPT = 8;

    /**
     * A building that was found.
     *
     * @param label its public attributes' values
     * @param elevation of its middle, in the dataset's own height system
     * @param size the diagonal of its plan, or its height if that is more, in metres
     */
    record Match(String id, String label, double longitude, double latitude, double elevation, double size) {}

    private final VisibleDatasets datasets;
    private final BuildingStore store;
    private final Cache<String, SearchIndex> indexes =
            Caffeine.newBuilder().maximumSize(INDEXES_KEPT).build();

    SearchResource(VisibleDatasets datasets, BuildingStore store) {
        this.datasets = datasets;
        this.store = store;
    }

    @GET
    @Path("{id}/search")
    @Operation(summary = "Up to 8 buildings whose id and public attributes hold every word of q")
    public List<Match> search(@RestPath String id, @RestQuery @DefaultValue("") String q) {
        Dataset dataset = await(datasets.viewable(id));
        if (q.length() > LONGEST_QUERY) {
            throw Problem.badRequest(Message.of("server.searchTooLong", LONGEST_QUERY));
        }
        CoordinateSystem system = CoordinateSystem.parse(dataset.model().crs());
        return indexes.get(dataset.contentKey(), key -> index(dataset)).find(q, MOST_RESULTS).stream()
                .map(entry -> match(entry, system))
                .toList();
    }

    private SearchIndex index(Dataset dataset) {
        SearchIndex index = new SearchIndex();
        store.forEach(dataset, BuildingStore.Attributes.PUBLIC, index::add);
        return index;
    }

    private static Match match(SearchIndex.Entry entry, CoordinateSystem system) {
        Bounds box = entry.bounds();
        double[] place = system.toWgs84(box.centreX(), box.centreY());
        double size = Math.max(box.envelope().getDiameter(), box.maxZ() - box.minZ());
        return new Match(entry.id(), entry.label(), place[0], place[1], (box.minZ() + box.maxZ()) / 2, size);
    }
}
