package org.ridgeline.app.projects;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.OnWorker;

/** Tells a planner which tree a click has met. */
@Path("/api/v1/datasets/{id}/tree")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
final class TreeResource {
    /** In metres: no crown reaches further. */
    private static final double WIDEST = 40;

    /** What a variant needs to fell the tree; nothing if none stands there. */
    record TreeAnswer(@Nullable TreeChange felling) {}

    private final PlannersAccess access;
    private final Cities cities;

    TreeResource(PlannersAccess access, Cities cities) {
        this.access = access;
        this.cities = cities;
    }

    @GET
    @Operation(summary = "The city's tree whose crown reaches over a place")
    @OnWorker(COMPUTES)
    public TreeAnswer at(@PathParam("id") String id, @QueryParam("x") double x, @QueryParam("y") double y) {
        CityScenes city = cities.of(await(access.dataset(id)));
        List<Tree> near = Double.isFinite(x + y)
                ? city.treesIn(new Envelope(x - WIDEST, x + WIDEST, y - WIDEST, y + WIDEST))
                : List.of();
        return new TreeAnswer(
                TreeChange.standingAt(near, x, y).map(TreeChange::felling).orElse(null));
    }
}
