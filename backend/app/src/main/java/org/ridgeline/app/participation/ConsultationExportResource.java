package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** A consultation's exports. */
@Path("/api/v1/consultations/{consultation}/export")
@Tag(name = "Participation")
@OnWorker(COMPUTES)
final class ConsultationExportResource {
    private final Consultations consultations;
    private final Votes votes;
    private final Rows rows;
    private final CityStore cities;
    private final Reports reports;

    ConsultationExportResource(Consultations consultations, Votes votes, Rows rows, Reports reports, CityStore cities) {
        this.cities = cities;
        this.consultations = consultations;
        this.votes = votes;
        this.rows = rows;
        this.reports = reports;
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(
            summary =
                    "The table comments or votes as csv or geojson, or a report of both as pdf; lang is a language's code")
    public Response export(
            @RestPath String consultation,
            @RestQuery @DefaultValue("csv") String format,
            @RestQuery @DefaultValue("comments") String table,
            @RestQuery @DefaultValue("en") String lang)
            throws IOException {
        Consultation found = await(consultations.get(consultation));
        if (!List.of("csv", "geojson", "pdf").contains(format)
                || !List.of("comments", "votes").contains(table)) {
            throw Problem.badRequest(Message.of("participate.giveFormatCsv"));
        }
        if (format.equals("pdf")) {
            return Attachment.of(
                    reports.orderAndWait(found, Language.choose(lang)), Attachment.PDF, ReportResource.FILE);
        }
        ConsultationExport minutes = ConsultationExport.of(found, rows, votes, cities, Language.choose(lang));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (format.equals("csv")) {
            minutes.writeCsv(table.equals("votes"), out);
            return Attachment.of(out.toByteArray(), Attachment.CSV, table + ".csv");
        }
        minutes.writeGeoJson(table.equals("votes"), out);
        return Attachment.of(out.toByteArray(), "application/geo+json", table + ".geojson");
    }
}
