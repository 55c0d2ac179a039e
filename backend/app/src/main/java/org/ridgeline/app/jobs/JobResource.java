package org.ridgeline.app.jobs;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;

/** Shows the administrator what the server is working on. */
@Path("/api/v1/jobs")
@Tag(name = "Jobs")
@SecurityRequirement(name = "token")
final class JobResource {
    private final JobStore jobs;
    private final Caller caller;

    JobResource(JobStore jobs, Caller caller) {
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The latest 1000 jobs, newest first")
    public List<Job> list() {
        caller.requireAdmin();
        return jobs.newestFirst();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A job with its progress")
    public Job get(@PathParam("id") long id) {
        caller.requireAdmin();
        return jobs.find(id).orElseThrow(() -> Problem.notFound("There is no job " + id + "."));
    }
}
