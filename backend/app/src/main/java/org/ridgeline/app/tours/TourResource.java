package org.ridgeline.app.tours;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bodies;

/** A city's guided tours. */
@Path("/api/v1/datasets/{id}/tours")
@Tag(name = "Tours")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class TourResource {
    private final VisibleDatasets datasets;
    private final ToursAndPlaces toursAndPlaces;
    private final Caller caller;

    TourResource(VisibleDatasets datasets, ToursAndPlaces toursAndPlaces, Caller caller) {
        this.datasets = datasets;
        this.toursAndPlaces = toursAndPlaces;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published tours, oldest first; for staff, the drafts too")
    public Uni<List<Tour>> list(@RestPath String id) {
        return datasets.get(id).chain(dataset -> toursAndPlaces.all(ToursAndPlaces.TOUR, dataset, caller.isStaff()));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a tour")
    public Uni<RestResponse<Tour>> create(@RestPath String id, @Nullable Tour body) {
        return datasets.get(id)
                .chain(dataset -> toursAndPlaces.create(ToursAndPlaces.TOUR, dataset, Bodies.required(body)))
                .map(made -> RestResponse.status(RestResponse.Status.CREATED, made));
    }

    @PUT
    @Path("{tour}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a tour")
    public Uni<Tour> replace(@RestPath String id, @RestPath String tour, @Nullable Tour body) {
        return datasets.get(id)
                .chain(dataset -> toursAndPlaces.replace(ToursAndPlaces.TOUR, dataset, tour, Bodies.required(body)));
    }

    @DELETE
    @Path("{tour}")
    @Operation(summary = "Delete a tour")
    public Uni<Void> delete(@RestPath String id, @RestPath String tour) {
        return datasets.get(id).chain(dataset -> toursAndPlaces.delete(ToursAndPlaces.TOUR, dataset, tour));
    }
}
