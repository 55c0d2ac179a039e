package org.ridgeline.app.projects;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.MappedRoad;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.OnWorker;

/** Tells a planner which road a click has met. */
@Path("/api/v1/datasets/{id}/road")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
final class RoadResource {
    /** Without a road if the map has none there. A file of roads may still have one. */
    record RoadAnswer(@Nullable MappedRoad road) {}

    private final PlannersAccess access;
    private final Cities cities;

    RoadResource(PlannersAccess access, Cities cities) {
        this.access = access;
        this.cities = cities;
    }

    @GET
    @Operation(summary = "The map's road or track at a place, with the traffic that it has without a count")
    @OnWorker(COMPUTES)
    public RoadAnswer at(@PathParam("id") String id, @QueryParam("x") double x, @QueryParam("y") double y) {
        return new RoadAnswer(
                MappedRoad.at(cities.of(await(access.dataset(id))).model().cover(), x, y)
                        .orElse(null));
    }
}
