package org.ridgeline.app.participation;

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
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.model.text.Language;

/** A consultation's PDF report, as a job. */
@Path("/api/v1/consultations/{consultation}/reports")
@Tag(name = "Participation")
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
    public RestResponse<Reports.Report> order(
            @RestPath String consultation, @RestQuery @DefaultValue("en") String lang) {
        return RestResponse.accepted(reports.order(consultations.get(consultation), Language.choose(lang)));
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Path("{report}")
    @Operation(summary = "How far a report is")
    public Reports.Report get(@RestPath String consultation, @RestPath String report) {
        return reports.get(consultations.get(consultation), report);
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Path("{report}/pdf")
    @Operation(summary = "A report that is done. It can be fetched once.")
    public Response pdf(@RestPath String consultation, @RestPath String report) {
        return Attachment.of(reports.take(consultations.get(consultation), report), Attachment.PDF, FILE);
    }
}
