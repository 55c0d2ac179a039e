package org.ridgeline.app.datasets;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.onWorker;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.site.HomeCity;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.History;
import org.ridgeline.app.store.MapService;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.model.text.Message;

/** Lists, makes, changes and deletes datasets. */
@Path("/api/v1/datasets")
@Tag(name = "Datasets")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
final class DatasetResource {
    /** @param folder on the server, to be read in place; without it, upload files */
    record NewDataset(@Nullable String name, @Nullable String folder) {}

    private final VisibleDatasets visible;
    private final DatasetStore store;
    private final JobStore jobs;
    private final Caller caller;
    private final HomeCity home;
    private final Deletions deletions;
    private final History history;
    private final MeshStore meshes;
    private final CityStore cities;

    DatasetResource(
            VisibleDatasets visible,
            DatasetStore store,
            JobStore jobs,
            Caller caller,
            Deletions deletions,
            History history,
            MeshStore meshes,
            CityStore cities,
            HomeCity home) {
        this.cities = cities;
        this.home = home;
        this.meshes = meshes;
        this.history = history;
        this.deletions = deletions;
        this.visible = visible;
        this.store = store;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published datasets, newest first; for staff, all of them")
    public Uni<List<DatasetView>> list() {
        return home.find().chain(first -> visible.all().chain(all -> each(all, dataset -> view(dataset, first))));
    }

    @GET
    @Path("{id}")
    @PermitAll
    @Operation(summary = "One dataset")
    public Uni<DatasetView> get(@PathParam("id") String id) {
        return visible.get(id).chain(this::view);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a private draft")
    @SecurityRequirement(name = "token")
    @OnWorker(FILES)
    public RestResponse<DatasetView> create(@Nullable NewDataset asked) {
        NewDataset wanted = asked == null ? new NewDataset(null, null) : asked;
        Dataset dataset = store.create(new DatasetStore.Draft(
                DatasetRules.name(wanted.name()), DatasetRules.source(wanted.folder()), false, null));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, await(view(dataset)))
                .header(HttpHeaders.LOCATION, "datasets/" + dataset.id())
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    @Operation(
            summary =
                    "Rename, publish or unpublish; set the time zone, the credit, or which attributes and addresses are public")
    @SecurityRequirement(name = "token")
    public Uni<DatasetView> change(@PathParam("id") String id, DatasetStore.@Nullable Change asked) {
        if (asked == null) {
            throw Problem.badRequest(Message.of("admin.sendFieldsChange"));
        }
        return visible.get(id)
                .call(dataset -> {
                    DatasetStore.Change change = DatasetRules.change(dataset, asked);
                    boolean opens = Boolean.TRUE.equals(change.published()) && !dataset.published();
                    return (opens ? history.publish(dataset) : Uni.createFrom().voidItem())
                            .call(() -> store.change(id, change));
                })
                .chain(() -> get(id));
    }

    @PUT
    @Path("{id}/base-map")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Show a WMS, WMTS or XYZ map under the city on every page; browsers ask it for its tiles")
    @SecurityRequirement(name = "token")
    public Uni<DatasetView> setBaseMap(@PathParam("id") String id, @Nullable MapService map) {
        return visible.get(id)
                .call(() -> store.setBaseMap(id, DatasetRules.baseMap(Bodies.required(map))))
                .chain(() -> get(id));
    }

    @DELETE
    @Path("{id}/base-map")
    @Operation(summary = "Take the base map away")
    @SecurityRequirement(name = "token")
    public Uni<Void> deleteBaseMap(@PathParam("id") String id) {
        return visible.get(id).chain(() -> store.setBaseMap(id, null));
    }

    @GET
    @Path("{id}/deletion")
    @Operation(summary = "All that deleting a dataset would delete, with counts, and what forbids it")
    @SecurityRequirement(name = "token")
    public Uni<Deletions.Deletion> deletion(@PathParam("id") String id) {
        return visible.get(id).chain(deletions::preview);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a dataset with all that belongs to it; 409 while a published consultation rests on it")
    @SecurityRequirement(name = "token")
    @OnWorker(FILES)
    public void delete(@PathParam("id") String id) {
        deletions.delete(await(visible.get(id)));
    }

    private Uni<DatasetView> view(Dataset dataset) {
        return home.find().chain(first -> view(dataset, first));
    }

    private Uni<DatasetView> view(Dataset dataset, Optional<Dataset> homeCity) {
        boolean admin = caller.isAdmin();
        boolean isHome = homeCity.filter(city -> city.id().equals(dataset.id())).isPresent();
        Uni<Optional<Job>> latest = dataset.isImported() && !admin
                ? Uni.createFrom().item(Optional.empty())
                : jobs.latest(dataset.id(), dataset.isImported() ? Job.UPDATE : Job.IMPORT);
        return latest.chain(job -> {
            // A job that has just ended must not be shown beside the revision from before it.
            Uni<Dataset> current =
                    job.filter(last -> last.state() == Job.State.DONE).isEmpty()
                            ? Uni.createFrom().item(dataset)
                            : store.findFor(dataset.id(), caller.isStaff()).map(found -> found.orElse(dataset));
            return current.chain(shown -> describe(shown, job.orElse(null), admin, isHome));
        });
    }

    /** It looks for the mesh's files, and the first time it loads the coordinate system and the geoid. */
    private Uni<DatasetView> describe(Dataset dataset, @Nullable Job job, boolean admin, boolean isHome) {
        return onWorker(
                () -> DatasetView.of(dataset, job, meshes.has(dataset), cities.credits(dataset), admin, isHome));
    }
}
