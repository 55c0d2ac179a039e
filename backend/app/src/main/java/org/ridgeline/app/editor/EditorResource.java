package org.ridgeline.app.editor;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.datasets.BuildingResource;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.editing.Edit;
import org.ridgeline.pipeline.editing.Landmarks;

/** Handwork on the buildings that reconstruction gets wrong. */
@Path("/api/v1/datasets")
@Tag(name = "Editor")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.ADMIN)
@OnWorker(COMPUTES)
final class EditorResource {
    private static final int MOST_LISTED = 1000;
    private static final long LARGEST_MODEL = 50 << 20;

    /** A page of the buildings, and how many match. */
    record QueuePage(int total, List<RepairQueue.Entry> buildings) {}

    /** The query parameters that all edits take. */
    public static class Options {
        @QueryParam("publish")
        @DefaultValue("true")
        String publish = "";

        @QueryParam("confirm")
        @DefaultValue("false")
        String confirm = "";

        Editor.Terms terms() {
            return new Editor.Terms(
                    BuildingResource.flag("publish", publish), BuildingResource.flag("confirm", confirm));
        }
    }

    private final VisibleDatasets datasets;
    private final RepairQueue queue;
    private final Addresses addresses;
    private final Editor editor;
    private final Cities cities;
    private final Settings settings;

    EditorResource(
            VisibleDatasets datasets,
            RepairQueue queue,
            Addresses addresses,
            Editor editor,
            Cities cities,
            Settings settings) {
        this.datasets = datasets;
        this.queue = queue;
        this.addresses = addresses;
        this.editor = editor;
        this.cities = cities;
        this.settings = settings;
    }

    @GET
    @Path("{id}/editor/queue")
    @Operation(
            summary = "The buildings, worst fit first; q is an address or part of an id, and edited is true or false")
    public QueuePage queue(
            @PathParam("id") String id,
            @QueryParam("q") @DefaultValue("") String part,
            @QueryParam("edited") @DefaultValue("") String edited,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue("50") String limit) {
        if (!edited.matches("(?i)|true|false")) {
            throw Problem.badRequest(Message.of("edit.noValueEdited", edited));
        }
        String wanted = part.strip().toLowerCase(Locale.ROOT);
        Dataset dataset = await(datasets.ready(id));
        Set<String> addressed =
                wanted.isEmpty() ? Set.of() : addresses.of(dataset).buildingsAt(wanted, MOST_LISTED);
        List<RepairQueue.Entry> matches = queue.of(dataset).stream()
                .filter(entry -> edited.isEmpty() || entry.edited() == Boolean.parseBoolean(edited))
                .filter(entry -> addressed.contains(entry.id())
                        || entry.id().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        return new QueuePage(
                matches.size(),
                matches.stream()
                        .skip(BuildingResource.number("offset", offset, 999_999_999))
                        .limit(BuildingResource.number("limit", limit, MOST_LISTED))
                        .toList());
    }

    @GET
    @Path("{id}/editor/buildings/{building}")
    @Operation(summary = "A building's cells, surfaces, points with their errors, edits and version")
    public EditorView building(@PathParam("id") String id, @PathParam("building") String building) throws IOException {
        return editor.show(await(datasets.ready(id)), building);
    }

    @POST
    @Path("{id}/editor/buildings/{building}/edits")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Apply or undo an edit, as a new revision; 409 if the version is no longer the building's")
    public EditorView edit(
            @PathParam("id") String id,
            @PathParam("building") String building,
            @BeanParam Options options,
            @Nullable Edit edit)
            throws IOException {
        return editor.apply(await(datasets.ready(id)), building, Bodies.required(edit), options.terms());
    }

    @POST
    @Path("{id}/editor/buildings/{building}/model")
    @Operation(summary = "Replace a building's shape; the body is a glTF, OBJ, CityJSON or CityGML file")
    public EditorView replace(
            @PathParam("id") String id,
            @PathParam("building") String building,
            @QueryParam("version") @Nullable String version,
            @QueryParam("name") @DefaultValue("The model") String name,
            @QueryParam("unit") @Nullable String unit,
            @QueryParam("upAxis") @Nullable String upAxis,
            @QueryParam("rotation") @DefaultValue("0") String rotation,
            @BeanParam Options options,
            @HeaderParam(HttpHeaders.CONTENT_LENGTH) @Nullable Long length,
            InputStream content)
            throws IOException {
        Dataset dataset = await(datasets.ready(id));
        if (!rotation.matches("[-+]?\\d{1,3}(\\.\\d*)?")) {
            throw Problem.badRequest(Message.of("edit.noRotationGive", rotation));
        }
        Landmarks.Placing placing = new Landmarks.Placing(unit, upAxis, Double.valueOf(rotation));
        var file = settings.data().temporary(dataset.id());
        try {
            Uploads.save(file, name, length, content, Math.min(LARGEST_MODEL, settings.maxUploadBytes()));
            return editor.change(
                    dataset,
                    building,
                    version,
                    "model",
                    options.terms(),
                    piece -> Landmarks.replace(piece, file, placing, cities.of(dataset)));
        } catch (InputException problem) {
            throw new Problem(422, problem.renaming(file, name).message());
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
