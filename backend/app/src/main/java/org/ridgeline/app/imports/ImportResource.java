package org.ridgeline.app.imports;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.BuildOptions;
import org.ridgeline.pipeline.Preflight;

/** Takes a draft's files, tells what they are, and starts the import. */
@Path("/api/v1/datasets")
@Tag(name = "Import")
@SecurityRequirement(name = "token")
final class ImportResource {
    /** Either may be left out where the files make it clear. */
    record Choices(@Nullable String crs, @Nullable String idField) {}

    private final VisibleDatasets visible;
    private final DatasetStore datasets;
    private final DatasetFiles files;
    private final JobStore jobs;
    private final JobRunner runner;
    private final Caller caller;

    ImportResource(
            VisibleDatasets visible,
            DatasetStore datasets,
            DatasetFiles files,
            JobStore jobs,
            JobRunner runner,
            Caller caller) {
        this.visible = visible;
        this.datasets = datasets;
        this.files = files;
        this.jobs = jobs;
        this.runner = runner;
        this.caller = caller;
    }

    @GET
    @Path("{id}/source")
    @Operation(summary = "The dataset's files, what they hold, and what must be chosen")
    public SourceView source(@PathParam("id") String id) {
        caller.requireAdmin();
        return SourceView.of(visible.get(id), files);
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
        files.store(editable(id), name, length, content);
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
        Dataset dataset = editable(id);
        String crs = choices == null ? null : typed(choices.crs());
        String idField = choices == null ? null : typed(choices.idField());
        if (!dataset.generated()) {
            check(dataset, crs, idField);
            // Files given to `serve` are published from the start, but these may be others.
            datasets.change(id, new DatasetStore.Change(null, false, null, null));
        }
        datasets.setSource(id, new Source(dataset.source().paths(), crs, idField));
        Job job = runner.submit(id, Job.IMPORT);
        return RestResponse.ResponseBuilder.accepted(job)
                .header(HttpHeaders.LOCATION, "../../jobs/" + job.id())
                .build();
    }

    private void check(Dataset dataset, @Nullable String crs, @Nullable String idField) {
        if (files.inputs(dataset).isEmpty()) {
            throw new Problem(422, SourceView.NO_FILES);
        }
        try {
            Preflight.check(files.inputs(dataset), BuildOptions.of(crs, idField, 1));
        } catch (InputException problem) {
            throw new Problem(422, files.reword(dataset, String.valueOf(problem.getMessage())));
        }
    }

    private Dataset editable(String id) {
        Dataset dataset = visible.get(id);
        if (dataset.revision() != null) {
            throw Problem.conflict("This dataset has been imported. Make a new one for other files.");
        }
        if (jobs.latest(id, Job.IMPORT).filter(job -> !job.state().hasEnded()).isPresent()) {
            throw Problem.conflict("This dataset is being imported. Wait for that to end, or delete it.");
        }
        return dataset;
    }

    private static @Nullable String typed(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
