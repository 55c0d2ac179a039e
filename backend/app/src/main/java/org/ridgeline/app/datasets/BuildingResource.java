package org.ridgeline.app.datasets;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.models.Defect;

/** A dataset's buildings, one by one. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
@PermitAll
@Cancellable(false)
public final class BuildingResource {
    private static final int MOST_DEFECTS = 100_000;

    private final VisibleDatasets datasets;
    private final BuildingStore buildings;
    private final Caller caller;

    BuildingResource(VisibleDatasets datasets, BuildingStore buildings, Caller caller) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.caller = caller;
    }

    @GET
    @Path("{id}/buildings/{building}")
    @Operation(summary = "A building's attributes and measures; attributes=all needs the token")
    @OnWorker(COMPUTES)
    public BuildingView building(
            @PathParam("id") String id,
            @PathParam("building") String building,
            @QueryParam("attributes") @DefaultValue("public") String attributes) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        return buildings
                .find(dataset, building, permitted(attributes, caller))
                .map(found -> BuildingView.of(
                        found,
                        dataset.model().defects() == 0
                                ? null
                                : buildings.defect(dataset, building).orElse(null),
                        DatasetSystems.of(dataset)))
                .orElseThrow(() -> Problem.notFound(Message.of("admin.datasetNoBuilding", id, building)));
    }

    @GET
    @Path("{id}/defects")
    @Operation(summary = "The imported buildings whose geometry is faulty, a page at a time")
    public Uni<List<Defect>> defects(
            @PathParam("id") String id,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue("1000") String limit) {
        return datasets.ready(id)
                .chain(dataset -> buildings.defects(
                        dataset, number("offset", offset, 999_999_999), number("limit", limit, MOST_DEFECTS)));
    }

    /** A query parameter from 0 to {@code most}; else the request ends with 400. */
    public static int number(String name, String typed, int most) {
        if (!typed.matches("\\d{1,9}") || Integer.parseInt(typed) > most) {
            throw Problem.badRequest(Message.of("admin.noValueGive", typed, name, most));
        }
        return Integer.parseInt(typed);
    }

    /** A query parameter that is true or false; else the request ends with 400. */
    public static boolean flag(String name, String typed) {
        if (!typed.matches("(?i)true|false")) {
            throw Problem.badRequest(Message.of("admin.noValueUse", typed, name));
        }
        return Boolean.parseBoolean(typed);
    }

    /** The attributes that a request asks for; else it ends with 400, 401 or 403. */
    public static BuildingStore.Attributes permitted(String asked, Caller caller) {
        if (asked.equalsIgnoreCase("public")) {
            return BuildingStore.Attributes.PUBLIC;
        }
        if (!asked.equalsIgnoreCase("all")) {
            throw Problem.badRequest(Message.of("admin.noValueAttributes", asked));
        }
        caller.require(Roles.ADMIN);
        return BuildingStore.Attributes.ALL;
    }
}
