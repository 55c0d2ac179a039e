package org.ridgeline.app.imports;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.AreaOfUse;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** Shows where a dataset lies on the globe, and corrects a system that was named wrongly. */
@Path("/api/v1/datasets/{id}/place")
@Tag(name = "Import")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.ADMIN)
@OnWorker(FILES)
final class LandingResource {
    /**
     * Where the dataset's middle lies in a system.
     *
     * @param area that the system is meant for
     * @param fits whether the middle lies in it
     */
    record Landing(String crs, String name, double longitude, double latitude, AreaOfUse area, boolean fits) {}

    record Correction(@Nullable String crs) {}

    private final VisibleDatasets datasets;
    private final RevisionEdits revisions;
    private final Caller caller;

    LandingResource(VisibleDatasets datasets, RevisionEdits revisions, Caller caller) {
        this.datasets = datasets;
        this.revisions = revisions;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Where the dataset lies, or would lie if its coordinates were in another system")
    public Landing landing(@RestPath String id, @QueryParam("crs") @Nullable String crs) {
        Dataset dataset = await(datasets.ready(id));
        return landing(dataset, crs == null || crs.isBlank() ? dataset.model().crs() : crs);
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Correct the system of an unpublished dataset; its coordinates keep their numbers")
    public Landing correct(@RestPath String id, @Nullable Correction correction) throws IOException {
        Dataset dataset = await(datasets.ready(id));
        Landing landing = landing(dataset, correction == null || correction.crs() == null ? "" : correction.crs());
        revisions.rename(dataset, CoordinateSystem.parse(landing.crs()), caller.name());
        return landing;
    }

    private static Landing landing(Dataset dataset, String crs) {
        CoordinateSystem system;
        try {
            system = CoordinateSystem.parse(crs, "crs");
        } catch (InputException unknown) {
            throw new Problem(
                    422,
                    unknown.message()
                            .mapTexts(text -> text.equals("crs") ? Message.of("admin.coordinateSystem") : text));
        }
        Bounds box = dataset.model().bounds();
        double[] place = system.toWgs84(box.centreX(), box.centreY());
        if (system.isGeographic() || system.unit() != 1) {
            throw new Problem(422, Message.of("admin.systemNotMetric", system.name()));
        } else if (!(Math.abs(place[0]) <= 180 && Math.abs(place[1]) < 90)) {
            throw new Problem(422, Message.of("admin.systemLandsNowhere", system.name()));
        } else if (!system.metric(box.centreX(), box.centreY()).equals(system)) {
            throw new Problem(422, Message.of("admin.systemNotMetric", system.name()));
        }
        AreaOfUse area = system.area().orElseThrow();
        return new Landing(system.code(), system.name(), place[0], place[1], area, area.holds(place[0], place[1]));
    }
}
