package org.ridgeline.app.imports;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.DatasetRules;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Source;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.delivery.Inspection;

/** Takes the files for a dataset's next revision, tells what they are, and starts the import. */
@Path("/api/v1/datasets")
@Tag(name = "Import")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.ADMIN)
@OnWorker(FILES)
final class ImportResource {
    /**
     * The system and the id field may be left out where the files make them clear.
     *
     * @param addMissing whether to add the buildings that the footprints lack
     * @param pointColours whether to texture roofs and ground with the points' colours
     * @param mode for a dataset that has been imported: "add" or "replace"
     * @param folder for such a one: on the server, to be read in place beside the uploads
     */
    record Choices(
            @Nullable String crs,
            @Nullable String idField,
            @Nullable Boolean addMissing,
            @Nullable Boolean pointColours,
            @Nullable String mode,
            @Nullable String folder) {}

    private final VisibleDatasets visible;
    private final DatasetStore datasets;
    private final DatasetFiles files;
    private final PartialUploads arrivals;
    private final JobStore jobs;
    private final JobRunner runner;

    ImportResource(
            VisibleDatasets visible,
            DatasetStore datasets,
            DatasetFiles files,
            PartialUploads arrivals,
            JobStore jobs,
            JobRunner runner) {
        this.arrivals = arrivals;
        this.visible = visible;
        this.datasets = datasets;
        this.files = files;
        this.jobs = jobs;
        this.runner = runner;
    }

    @GET
    @Path("{id}/source")
    @Operation(summary = "The files of the next import, what they hold, and what must be chosen")
    public SourceView source(@PathParam("id") String id, @QueryParam("folder") @Nullable String folder) {
        return SourceView.of(reading(await(visible.get(id)), folder), files);
    }

    @PUT
    @Path("{id}/source/classes")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say what the polygons or lines of one layer are, for the next import and all later ones")
    public void assign(
            @PathParam("id") String id,
            @QueryParam("folder") @Nullable String folder,
            LayerView.@Nullable Assignment assignment) {
        List<Inspection.Layer> layers;
        try (Delivery delivery = files.open(reading(editable(id), folder))) {
            layers = delivery.inspect().layers();
        }
        try (Locks.Held turn = runner.takeTurn(await(visible.get(id)).id())) {
            Dataset dataset = editable(id);
            List<LayerClasses> classes = Objects.requireNonNullElse(
                            assignment, new LayerView.Assignment(null, null, null))
                    .appliedTo(dataset.source().classes(), layers);
            await(datasets.setSource(dataset.id(), dataset.source().withClasses(classes)));
        }
    }

    /** As it would be with a folder on the server among its next files. */
    private static Dataset reading(Dataset dataset, @Nullable String folder) {
        if (dataset.isImported()) {
            Source earlier = DatasetFiles.next(dataset);
            Source named = new Source(DatasetRules.source(typed(folder)).paths(), earlier.crs(), earlier.idField())
                    .addingMissing(earlier.addMissing())
                    .usingPointColours(earlier.pointColours());
            return dataset.with(dataset.source()
                    .with(new Source.Update(
                            named, Source.Mode.ADD, dataset.model().number(), null)));
        }
        return dataset;
    }

    @PUT
    @Path("{id}/files/{name}")
    @Operation(summary = "Upload a file; the body is its bytes")
    public void upload(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @HeaderParam(HttpHeaders.CONTENT_LENGTH) @Nullable Long length,
            InputStream content)
            throws IOException {
        arrivals.whole(editable(id), name, length, content, arrived -> accept(id, name, arrived));
    }

    @GET
    @Path("{id}/files/{name}/pieces")
    @Operation(summary = "How many bytes of a file's upload in pieces have arrived")
    public PartialUploads.Received received(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("size") @DefaultValue("-1") long size,
            @QueryParam("version") @DefaultValue("") String version)
            throws IOException {
        return arrivals.received(new PartialUploads.Upload(await(visible.get(id)), name, size, version));
    }

    @POST
    @Path("{id}/files/{name}/pieces")
    @Operation(summary = "Upload a file's next piece; the body is its bytes from the offset on")
    public PartialUploads.Received append(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("size") @DefaultValue("-1") long size,
            @QueryParam("version") @DefaultValue("") String version,
            @QueryParam("offset") @DefaultValue("0") long offset,
            InputStream content)
            throws IOException {
        return arrivals.append(
                new PartialUploads.Upload(editable(id), name, size, version),
                offset,
                content,
                arrived -> accept(id, name, arrived));
    }

    @DELETE
    @Path("{id}/files/{name}")
    @Operation(summary = "Remove an uploaded file")
    public void remove(@PathParam("id") String id, @PathParam("name") String name) throws IOException {
        files.remove(editable(id), name);
    }

    @POST
    @Path("{id}/import")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Check the files, and start the job that makes the buildings")
    public RestResponse<Job> start(@PathParam("id") String id, @Nullable Choices choices) {
        Choices chosen = choices == null ? new Choices(null, null, null, null, null, null) : choices;
        Job job;
        // An update names the revision that it follows, so no edit may come between.
        try (Locks.Held turn = runner.takeTurn(await(visible.get(id)).id())) {
            Dataset dataset = editable(id);
            job = dataset.isImported() ? update(dataset, chosen) : first(dataset, chosen);
        }
        return RestResponse.ResponseBuilder.accepted(job)
                .header(HttpHeaders.LOCATION, "../../jobs/" + job.id())
                .build();
    }

    /** An import may have begun or ended while the file was on its way. */
    private void accept(String id, String name, java.nio.file.Path arrived) throws IOException {
        try (Locks.Held turn = runner.takeTurn(await(visible.get(id)).id())) {
            files.accept(editable(id), name, arrived);
        }
    }

    private Job first(Dataset dataset, Choices choices) {
        Source source = new Source(dataset.source().paths(), typed(choices.crs()), typed(choices.idField()))
                .addingMissing(Boolean.TRUE.equals(choices.addMissing()))
                .usingPointColours(Boolean.TRUE.equals(choices.pointColours()))
                .withClasses(dataset.source().classes());
        if (!dataset.generated()) {
            check(dataset, source);
            // Files given to `serve` are published from the start, but these may be others.
            await(datasets.change(dataset.id(), new DatasetStore.Change(null, false, null, null, null, null)));
        }
        await(datasets.setSource(dataset.id(), source));
        return runner.submit(dataset.id(), Job.IMPORT);
    }

    private Job update(Dataset dataset, Choices choices) {
        String name = typed(choices.mode());
        if (name == null) {
            throw Problem.conflict(Message.of("admin.datasetBeenImported"));
        }
        Source.Mode mode = Arrays.stream(Source.Mode.values())
                .filter(known -> known.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.badRequest(Message.of("admin.noModeUse", name)));
        Source earlier = DatasetFiles.next(dataset);
        Source source = new Source(
                        DatasetRules.source(typed(choices.folder())).paths(),
                        choices.crs() == null ? earlier.crs() : typed(choices.crs()),
                        choices.idField() == null ? earlier.idField() : typed(choices.idField()))
                .addingMissing(Objects.requireNonNullElse(choices.addMissing(), earlier.addMissing()))
                .usingPointColours(Objects.requireNonNullElse(choices.pointColours(), earlier.pointColours()));
        Source next = dataset.source()
                .with(new Source.Update(source, mode, dataset.model().number(), null));
        check(dataset.with(next), source);
        await(datasets.setSource(dataset.id(), next));
        return runner.submit(dataset.id(), Job.UPDATE);
    }

    private void check(Dataset dataset, Source source) {
        if (files.inputs(dataset).isEmpty()) {
            throw new Problem(422, SourceView.NO_FILES);
        }
        try (Delivery delivery = files.open(dataset)) {
            delivery.check(BuildOptions.of(source.crs(), source.idField(), 1));
        } catch (InputException problem) {
            throw new Problem(422, files.reword(dataset, problem.message()));
        }
    }

    private Dataset editable(String id) {
        if (Stream.of(Job.IMPORT, Job.UPDATE)
                .anyMatch(kind -> await(jobs.latest(await(visible.get(id)).id(), kind))
                        .filter(job -> !job.state().hasEnded())
                        .isPresent())) {
            throw Problem.conflict(Message.of("admin.datasetBeingImported"));
        }
        if (await(jobs.latest(await(visible.get(id)).id(), Job.CHANGES))
                .filter(job -> !job.state().hasEnded())
                .isPresent()) {
            throw Problem.conflict(Message.of("admin.laterFlightBeing"));
        }
        return await(visible.get(id));
    }

    private static @Nullable String typed(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
