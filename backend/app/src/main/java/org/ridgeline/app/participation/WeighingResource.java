package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.model.text.Message;

/** The weighing of a consultation's statements. */
@Path("/api/v1/consultations/{consultation}")
@Tag(name = "Participation")
@RolesAllowed(Roles.PLANNER)
@OnWorker(COMPUTES)
final class WeighingResource {
    record NewPoint(String id) {}

    /** The groups with their points, and the numbers of the statements that have none yet. */
    record WeighingView(int statements, List<Integer> unsplit, List<WeighingTable.Group> groups) {}

    private final Erasure erasure;
    private final Weighing weighing;
    private final Stationery stationery;
    private final ConsultationLog log;

    WeighingResource(Erasure erasure, Weighing weighing, Stationery stationery, ConsultationLog log) {
        this.erasure = erasure;
        this.weighing = weighing;
        this.stationery = stationery;
        this.log = log;
    }

    @GET
    @Path("weighing")
    @Operation(summary = "The groups of like points, each with its answer and decision")
    public WeighingView table(@RestPath String consultation) {
        WeighingTable table = weighing.table(erasure.upToDate(consultation));
        return new WeighingView(
                table.statements().size(),
                table.unsplit().stream()
                        .filter(it -> !it.erased())
                        .map(Statement::number)
                        .toList(),
                table.groups());
    }

    @POST
    @Path("weighing/statements/{statement}/points")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Take a point from a statement, into a group or, with a title, into a new one")
    public RestResponse<NewPoint> addPoint(
            @RestPath String consultation, @RestPath String statement, Weighing.@Nullable PointDraft body) {
        return RestResponse.status(
                RestResponse.Status.CREATED,
                new NewPoint(weighing.addPoint(erasure.upToDate(consultation), statement, Bodies.required(body))));
    }

    @PUT
    @Path("weighing/points/{point}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Reword a point, or move it to another group")
    public void changePoint(@RestPath String consultation, @RestPath String point, Weighing.@Nullable PointDraft body) {
        weighing.changePoint(erasure.upToDate(consultation), point, Bodies.required(body));
    }

    @DELETE
    @Path("weighing/points/{point}")
    @Operation(summary = "Delete a point")
    public void deletePoint(@RestPath String consultation, @RestPath String point) {
        weighing.deletePoint(erasure.upToDate(consultation), point);
    }

    @PUT
    @Path("weighing/groups/{group}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Record a group's title, answer and decision",
            description = "A later version than the one given is not overwritten: 409.")
    public void decide(@RestPath String consultation, @RestPath String group, Weighing.@Nullable GroupDraft body) {
        weighing.decide(erasure.upToDate(consultation), group, Bodies.required(body));
    }

    @GET
    @Path("weighing/export")
    @Operation(
            summary = "The table for the council as pdf, xlsx or csv; it holds personal data only with personal=true")
    public Response export(
            @RestPath String consultation,
            @RestQuery @DefaultValue("pdf") String format,
            @RestQuery @DefaultValue("false") boolean personal,
            HttpServerRequest request)
            throws IOException {
        Consultation found = erasure.upToDate(consultation);
        WeighingExport export = WeighingExport.of(found, weighing.table(found), personal, RequestLanguage.of(request));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String type = switch (format) {
            case "pdf" -> {
                export.writePdf(stationery, out);
                yield Attachment.PDF;
            }
            case "xlsx" -> {
                export.writeXlsx(out);
                yield Attachment.XLSX;
            }
            case "csv" -> {
                export.writeCsv(out);
                yield Attachment.CSV;
            }
            default -> throw Problem.badRequest(Message.of("participate.giveOne", "format", "pdf, xlsx, csv"));
        };
        if (personal) {
            await(log.add(found, Message.of("procedure.logTableExported")));
        }
        return Attachment.of(out.toByteArray(), type, (personal ? "weighing-confidential." : "weighing.") + format);
    }
}
