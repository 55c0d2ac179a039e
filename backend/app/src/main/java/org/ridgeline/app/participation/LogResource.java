package org.ridgeline.app.participation;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Paging;

/** A consultation's log. Nothing changes or deletes an entry. */
@Path("/api/v1/consultations/{consultation}/log")
@Tag(name = "Participation")
@Cancellable(false)
final class LogResource {
    private final Consultations consultations;
    private final ConsultationLog log;

    LogResource(Consultations consultations, ConsultationLog log) {
        this.consultations = consultations;
        this.log = log;
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "Who published, rejected, changed, exported or erased what, newest first")
    public Uni<RestResponse<List<ConsultationLog.Entry>>> list(
            @RestPath String consultation, @BeanParam Paging paging) {
        return paging.answer(page -> consultations.get(consultation).chain(found -> log.page(found, page)));
    }
}
