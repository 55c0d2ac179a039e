package org.ridgeline.app.participation;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.model.text.Language;

/** A consultation's PDF report, as a job. */
@Path("/api/v1/consultations/{consultation}/reports")
@Tag(name = "Participation")
@Cancellable(false)
final class ReportResource {
    static final String FILE = "consultation.pdf";

    private final Consultations consultations;
    private final Reports reports;

    ReportResource(Consultations consultations, Reports reports) {
        this.consultations = consultations;
        this.reports = reports;
    }

    @POST
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "Order a report of the vote and the published comments; lang is a language's code")
    public Uni<RestResponse<Reports.Report>> order(
            @RestPath String consultation, @RestQuery @DefaultValue("en") String lang) {
        return consultations
                .get(consultation)
                .chain(found -> reports.order(found, Language.choose(lang)))
                .map(RestResponse::accepted);
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Path("{report}")
    @Operation(summary = "How far a report is")
    public Uni<Reports.Report> get(@RestPath String consultation, @RestPath String report) {
        return consultations.get(consultation).chain(found -> reports.get(found, report));
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Path("{report}/pdf")
    @Operation(summary = "A report that is done. It can be fetched once.")
    public Uni<Response> pdf(@RestPath String consultation, @RestPath String report) {
        return consultations
                .get(consultation)
                .chain(found -> reports.take(found, report))
                .map(pdf -> Attachment.of(pdf, Attachment.PDF, FILE));
    }
}
