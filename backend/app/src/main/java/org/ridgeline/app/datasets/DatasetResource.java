package org.ridgeline.app.datasets;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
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
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.site.HomeCity;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.History;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.model.text.Message;

/** Lists, makes, changes and deletes datasets. */
@Path("/api/v1/datasets")
@Tag(name = "Datasets")
@RolesAllowed(Roles.ADMIN)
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

    DatasetResource(
            VisibleDatasets visible,
            DatasetStore store,
            JobStore jobs,
            Caller caller,
            Deletions deletions,
            History history,
            MeshStore meshes,
            HomeCity home) {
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
    public List<DatasetView> list() {
        Optional<Dataset> first = home.find();
        return visible.all().stream().map(dataset -> view(dataset, first)).toList();
    }

    @GET
    @Path("{id}")
    @PermitAll
    @Operation(summary = "One dataset")
    public DatasetView get(@PathParam("id") String id) {
        return view(visible.get(id));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a private draft")
    @SecurityRequirement(name = "token")
    public RestResponse<DatasetView> create(@Nullable NewDataset asked) {
        NewDataset wanted = asked == null ? new NewDataset(null, null) : asked;
        Dataset dataset = store.create(new DatasetStore.Draft(
                DatasetRules.name(wanted.name()), DatasetRules.source(wanted.folder()), false, null));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, view(dataset))
                .header(HttpHeaders.LOCATION, "datasets/" + dataset.id())
                .build();
    }

    @PATCH
    @Path("{id}")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    @Operation(summary = "Rename, publish or unpublish; set the time zone or the public attributes")
    @SecurityRequirement(name = "token")
    public DatasetView change(@PathParam("id") String id, DatasetStore.@Nullable Change asked) {
        if (asked == null) {
            throw Problem.badRequest(Message.of("admin.sendFieldsChange"));
        }
        Dataset dataset = visible.get(id);
        DatasetStore.Change change = DatasetRules.change(dataset, asked);
        if (Boolean.TRUE.equals(change.published()) && !dataset.published()) {
            history.publish(dataset);
        }
        store.change(id, change);
        return get(id);
    }

    @GET
    @Path("{id}/deletion")
    @Operation(summary = "All that deleting a dataset would delete, with counts, and what forbids it")
    @SecurityRequirement(name = "token")
    public Deletions.Deletion deletion(@PathParam("id") String id) {
        return deletions.preview(visible.get(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a dataset with all that belongs to it; 409 while a published consultation rests on it")
    @SecurityRequirement(name = "token")
    public void delete(@PathParam("id") String id) {
        deletions.delete(visible.get(id));
    }

    private DatasetView view(Dataset dataset) {
        return view(dataset, home.find());
    }

    private DatasetView view(Dataset dataset, Optional<Dataset> homeCity) {
        Optional<Job> job = !dataset.isImported()
                ? jobs.latest(dataset.id(), Job.IMPORT)
                : caller.isAdmin() ? jobs.latest(dataset.id(), Job.UPDATE) : Optional.empty();
        // A job that has just ended must not be shown beside the revision from before it.
        Dataset current = job.filter(last -> last.state() == Job.State.DONE)
                .flatMap(last -> store.findFor(dataset.id(), caller.isStaff()))
                .orElse(dataset);
        return DatasetView.of(
                current,
                job.orElse(null),
                meshes.has(current),
                caller.isAdmin(),
                homeCity.filter(city -> city.id().equals(dataset.id())).isPresent());
    }
}
