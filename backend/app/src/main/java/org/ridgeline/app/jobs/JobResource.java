package org.ridgeline.app.jobs;

import static org.ridgeline.app.store.Unis.found;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** Shows the administrator what the server is working on. */
@Path("/api/v1/jobs")
@Tag(name = "Jobs")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
final class JobResource {
    private final JobStore jobs;

    JobResource(JobStore jobs) {
        this.jobs = jobs;
    }

    @GET
    @Operation(summary = "The jobs, newest first")
    public Uni<RestResponse<List<Job>>> list(@BeanParam Paging paging) {
        return paging.answer(jobs::newestFirst);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A job with its progress")
    public Uni<Job> get(@PathParam("id") long id) {
        return found(jobs.find(id), () -> Problem.notFound(Message.of("server.noJob", id)));
    }
}
