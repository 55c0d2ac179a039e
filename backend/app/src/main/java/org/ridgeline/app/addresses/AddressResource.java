package org.ridgeline.app.addresses;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.pipeline.addresses.Gazetteer;

/** The address search, and the file behind it. */
@Path("/api/v1/datasets/{id}/addresses")
@Tag(name = "Addresses")
final class AddressResource {
    private static final int MOST_RESULTS = 8;
    private static final int MOST_PLACES = 3;
    private static final int LONGEST_QUERY = 200;

    /**
     * An address has a building if one stands near it.
     *
     * @param near where another that was found reads the same: the nearest other street, or ""
     */
    record AddressMatch(
            String label,
            @Nullable String building,
            double longitude,
            double latitude,
            @Nullable String near) {}

    /**
     * What was found, and among how many addresses.
     *
     * @param otherNumbers the nearest ones, where the street lacks the house number
     * @param places streets, waters, parks and the like
     * @param certain whether the first match may be taken without asking
     */
    record AddressMatches(
            List<AddressMatch> matches,
            List<AddressMatch> otherNumbers,
            List<AddressMatch> places,
            boolean certain,
            int addresses,
            boolean file) {}

    record AddressUpload(int addresses, int leftOut, List<Message> notes) {}

    private final VisibleDatasets datasets;
    private final Addresses addresses;

    AddressResource(VisibleDatasets datasets, Addresses addresses) {
        this.datasets = datasets;
        this.addresses = addresses;
    }

    @GET
    @PermitAll
    @Operation(summary = "Up to 8 addresses like q, which may be unfinished, abbreviated or misspelt")
    @OnWorker(COMPUTES)
    public AddressMatches search(@RestPath String id, @RestQuery @DefaultValue("") String q) {
        Dataset dataset = await(datasets.ready(id));
        if (q.length() > LONGEST_QUERY) {
            throw Problem.badRequest(Message.of("participate.searchTooLong", LONGEST_QUERY));
        }
        CoordinateSystem system = DatasetSystems.of(dataset);
        Gazetteer gazetteer = addresses.gazetteer(dataset);
        AddressIndex index = gazetteer.addresses();
        AddressIndex.Found found = index.find(q, MOST_RESULTS);
        List<String> labels = Stream.concat(found.matches().stream(), found.otherNumbers().stream())
                .map(Address::label)
                .toList();
        Function<Address, AddressMatch> shown = address -> {
            double[] place = system.toWgs84(address.x(), address.y());
            String near = Collections.frequency(labels, address.label()) > 1 ? index.streetNear(address) : null;
            return new AddressMatch(address.label(), address.building(), place[0], place[1], near);
        };
        return new AddressMatches(
                found.matches().stream().map(shown).toList(),
                found.otherNumbers().stream().map(shown).toList(),
                gazetteer.places(q, MOST_PLACES).stream()
                        .map(place -> {
                            double[] degrees = system.toWgs84(place.x(), place.y());
                            return new AddressMatch(place.name(), null, degrees[0], degrees[1], null);
                        })
                        .toList(),
                found.certain(),
                index.size(),
                addresses.hasFile(dataset));
    }

    @GET
    @Path("buildings")
    @PermitAll
    @Operation(
            summary =
                    "What buildings are called, by id; give building once for each, and those without an address are left out")
    @OnWorker(COMPUTES)
    public Map<String, String> names(@RestPath String id, @RestQuery List<String> building) {
        Dataset dataset = await(datasets.viewable(id));
        Map<String, String> names = new TreeMap<>();
        if (dataset.isImported()) {
            AddressIndex index = addresses.of(dataset);
            building.forEach(each -> names.put(each, index.nameOf(each)));
        }
        names.values().removeIf(String::isEmpty);
        return names;
    }

    @PUT
    @RolesAllowed(Roles.PLANNER)
    @Operation(summary = "Replace the file of addresses; the body is a CSV or GeoPackage file")
    @OnWorker(FILES)
    public AddressUpload upload(
            @RestPath String id,
            @RestQuery @DefaultValue("The file") String name,
            @RestQuery @Nullable String crs,
            @HeaderParam("Content-Length") @Nullable Long length,
            InputStream content)
            throws IOException {
        Dataset dataset = await(datasets.ready(id));
        Addresses.LeftOut leftOut = addresses.upload(dataset, Names.checked(name), crs, length, content);
        return new AddressUpload(addresses.of(dataset).size(), leftOut.count(), leftOut.notes());
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @Operation(summary = "Delete the file of addresses; those that the buildings carry stay")
    @OnWorker(FILES)
    public void delete(@RestPath String id) throws IOException {
        addresses.delete(await(datasets.ready(id)));
    }
}
