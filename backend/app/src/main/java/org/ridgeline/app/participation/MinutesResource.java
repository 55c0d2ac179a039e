package org.ridgeline.app.participation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Rows;

/** A consultation's exports. */
@Path("/api/v1/consultations/{consultation}/export")
@Tag(name = "Participation")
final class MinutesResource {
    private final Consultations consultations;
    private final Votes votes;
    private final Rows rows;

    MinutesResource(Consultations consultations, Votes votes, Rows rows) {
        this.consultations = consultations;
        this.votes = votes;
        this.rows = rows;
    }

    @GET
    @RolesAllowed({Roles.PLANNER, Roles.MODERATOR})
    @Operation(summary = "The table comments or votes as csv or geojson, or a report of both as pdf; lang is en or de")
    public Response export(
            @RestPath String consultation,
            @RestQuery @DefaultValue("csv") String format,
            @RestQuery @DefaultValue("comments") String table,
            @RestQuery @DefaultValue("en") String lang)
            throws IOException {
        Consultation found = consultations.get(consultation);
        if (!List.of("csv", "geojson", "pdf").contains(format)
                || !List.of("comments", "votes").contains(table)) {
            throw Problem.badRequest("Give the format as csv, geojson or pdf, and the table as comments or votes.");
        }
        Minutes minutes = new Minutes(found, threaded(found), votes.counts(found), lang.equals("de"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (format.equals("pdf")) {
            minutes.writePdf(out);
            return Attachment.of(out.toByteArray(), Attachment.PDF, "consultation.pdf");
        } else if (format.equals("csv")) {
            minutes.writeCsv(table.equals("votes"), out);
            return Attachment.of(out.toByteArray(), Attachment.CSV, table + ".csv");
        }
        minutes.writeGeoJson(table.equals("votes"), out);
        return Attachment.of(out.toByteArray(), "application/geo+json", table + ".geojson");
    }

    /** Oldest first, each followed by its replies. */
    private List<Comment> threaded(Consultation consultation) {
        Map<String, List<Comment>> threads = new LinkedHashMap<>();
        rows.all(CommentRow.class, "where r.consultationId = ?1 order by r.createdAt", consultation.id())
                .forEach(row -> threads.computeIfAbsent(
                                Objects.requireNonNullElse(row.parentId, row.id), id -> new ArrayList<>())
                        .add(Comment.of(row)));
        return threads.values().stream().flatMap(List::stream).toList();
    }
}
