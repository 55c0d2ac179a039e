package org.ridgeline.app.flights;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.changes.ChangeDetection;
import org.ridgeline.survey.changes.Change;

/** Takes a later flight in chunks, tells what has changed, and takes the reviewer's decisions. */
@Path("/api/v1/datasets/{id}/flights")
@Tag(name = "Changes")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
final class FlightResource {
    /**
     * All may be left out.
     *
     * @param before a folder on the server with the earlier survey; by default the dataset's own points
     * @param crs that of files which name none; by default the dataset's
     * @param area west, south, east and north of the part of the earlier survey that is read
     */
    record Request(
            @Nullable String name,
            @Nullable String before,
            @Nullable String crs,
            @Nullable List<Double> area,
            @Nullable Boolean align) {}

    record Summary(String id, String name) {}

    record Choice(@Nullable Boolean accept) {}

    private final VisibleDatasets datasets;
    private final Flights flights;
    private final RevisionEdits edits;
    private final MeshStore meshes;
    private final Addresses addresses;
    private final JobStore jobs;
    private final JobRunner runner;
    private final Settings settings;

    FlightResource(
            VisibleDatasets datasets,
            Flights flights,
            RevisionEdits edits,
            MeshStore meshes,
            Addresses addresses,
            JobStore jobs,
            JobRunner runner,
            Settings settings) {
        this.datasets = datasets;
        this.flights = flights;
        this.edits = edits;
        this.meshes = meshes;
        this.addresses = addresses;
        this.jobs = jobs;
        this.runner = runner;
        this.settings = settings;
    }

    @GET
    @Operation(summary = "The later flights, newest first")
    public Uni<RestResponse<List<Summary>>> list(@PathParam("id") String id, @BeanParam Paging paging) {
        return datasets.ready(id)
                .chain(dataset -> paging.answer(page ->
                        mapAll(flights.page(dataset, page), flight -> new Summary(flight.id(), flight.name()))));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Begin a comparison with a later flight")
    @OnWorker(FILES)
    public RestResponse<FlightView> create(@PathParam("id") String id, @Nullable Request given) {
        Dataset dataset = await(datasets.ready(id));
        Request request = Objects.requireNonNullElse(given, new Request(null, null, null, null, null));
        List<Double> area = request.area();
        if (area != null
                && (area.size() != 4
                        || area.stream().anyMatch(Objects::isNull)
                        || area.get(0) >= area.get(2)
                        || area.get(1) >= area.get(3))) {
            throw Problem.badRequest(
                    Message.of("changes.giveAreaWest", dataset.model().crs()));
        }
        String crs = Stream.of(
                        request.crs(), dataset.source().crs(), dataset.model().crs())
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElseThrow();
        Objects.requireNonNull(CoordinateSystem.parse(crs, "crs"));
        String before = request.before();
        List<String> reference = edits.pointFiles(dataset, before == null || before.isBlank() ? null : before).stream()
                .map(file -> settings.data().portable(dataset.id(), file))
                .toList();
        if (reference.isEmpty()) {
            throw new Problem(422, Message.of("changes.noEarlierPoints"));
        }
        LaterFlight flight = flights.create(
                dataset,
                Names.checked(Objects.requireNonNullElse(
                        request.name(), "Flight " + (flights.all(dataset).size() + 1))),
                new LaterFlight.Setup(reference, crs, area, !Boolean.FALSE.equals(request.align())));
        return RestResponse.status(RestResponse.Status.CREATED, view(dataset, flight.id()));
    }

    @GET
    @Path("{flight}")
    @Operation(summary = "The changes so far")
    @OnWorker(FILES)
    public FlightView get(@PathParam("id") String id, @PathParam("flight") String flight) {
        return view(await(datasets.ready(id)), flight);
    }

    @DELETE
    @Path("{flight}")
    @Operation(summary = "Delete a flight. The revisions that it made stay.")
    @OnWorker(FILES)
    public void delete(@PathParam("id") String id, @PathParam("flight") String flight) {
        Dataset dataset = await(datasets.ready(id));
        flights.delete(dataset, flights.get(dataset, flight));
    }

    @POST
    @Path("{flight}/trajectory")
    @Operation(summary = "Add sensor positions as SBET or CSV, before the chunks that they cover; the body is the file")
    @OnWorker(FILES)
    public RestResponse<FlightView> addTrajectory(
            @PathParam("id") String id, @PathParam("flight") String flight, InputStream content) throws IOException {
        return add(await(datasets.ready(id)), flight, Flights.Part.TRAJECTORY, content);
    }

    @POST
    @Path("{flight}/chunks")
    @Operation(summary = "Add the next points; the body is a LAS, LAZ or XYZ file")
    @OnWorker(FILES)
    public RestResponse<FlightView> addChunk(
            @PathParam("id") String id, @PathParam("flight") String flight, InputStream content) throws IOException {
        return add(await(datasets.ready(id)), flight, Flights.Part.CHUNK, content);
    }

    @GET
    @Path("{flight}/points")
    @Operation(summary = "A sample of the appeared, disappeared and confirmed points, earth-centred")
    @OnWorker(FILES)
    public Response points(@PathParam("id") String id, @PathParam("flight") String flight) throws IOException {
        Dataset dataset = await(datasets.ready(id));
        var file = flights.points(dataset, flights.get(dataset, flight));
        return Response.ok(Files.exists(file) ? Files.readString(file) : "{}", MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Path("{flight}/export")
    @Operation(summary = "The changes as GeoJSON")
    @OnWorker(FILES)
    public Response export(@PathParam("id") String id, @PathParam("flight") String flight) throws IOException {
        Dataset dataset = await(datasets.ready(id));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ChangeDetection.write(
                changes(flights.get(dataset, flight)).toList(),
                CoordinateSystem.parse(dataset.model().crs()),
                out);
        return Response.ok(out.toByteArray(), "application/geo+json")
                .header("Content-Disposition", "attachment; filename=changes.geojson")
                .build();
    }

    @PUT
    @Path("{flight}/changes/{change}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Accept or reject a change. An accepted change of a building becomes the next revision.")
    @OnWorker(FILES)
    public FlightView decide(
            @PathParam("id") String id,
            @PathParam("flight") String flight,
            @PathParam("change") String changeId,
            @Nullable Choice choice) {
        Dataset dataset = await(datasets.ready(id));
        Change change = changes(flights.get(dataset, flight))
                .filter(found -> FlightView.idOf(found).equals(changeId))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("changes.noChangeLater", changeId)));
        if (choice == null || choice.accept() == null) {
            throw Problem.badRequest(Message.of("changes.sendAcceptTrue"));
        }
        LaterFlight.Verdict verdict = !choice.accept()
                ? LaterFlight.Verdict.REJECTED
                : change.isBuilding() ? LaterFlight.Verdict.WAITING : LaterFlight.Verdict.ACCEPTED;
        if (verdict == LaterFlight.Verdict.WAITING && meshes.has(dataset)) {
            throw Problem.conflict(Message.of("changes.meshMadeOne"));
        }
        flights.update(dataset, flight, current -> {
            if (change.isBuilding()
                    && current.decisionsOn()
                            .apply(change)
                            .filter(made -> made.verdict() != LaterFlight.Verdict.REJECTED)
                            .isPresent()) {
                throw Problem.conflict(Message.of("changes.changeBeenAccepted"));
            }
            return current.with(new LaterFlight.Decision(LaterFlight.Found.of(change), verdict, null));
        });
        if (verdict == LaterFlight.Verdict.WAITING) {
            wake(dataset);
        }
        return view(dataset, flight);
    }

    private static Stream<Change> changes(LaterFlight flight) {
        return flight.outcome().changes().stream().map(LaterFlight.Found::toChange);
    }

    private RestResponse<FlightView> add(Dataset dataset, String flight, Flights.Part part, InputStream content)
            throws IOException {
        flights.add(dataset, flights.get(dataset, flight), part, content);
        wake(dataset);
        return RestResponse.accepted(view(dataset, flight));
    }

    /** A job that is running may already have looked for its work. */
    private void wake(Dataset dataset) {
        if (await(jobs.latest(dataset.id(), Job.CHANGES))
                .filter(job -> job.state() == Job.State.QUEUED)
                .isEmpty()) {
            await(runner.enqueue(dataset.id(), Job.CHANGES));
        }
    }

    private FlightView view(Dataset dataset, String id) {
        // The job comes first: once it has ended, the flight holds all that it found.
        Optional<Job> job = await(jobs.latest(dataset.id(), Job.CHANGES));
        LaterFlight flight = flights.get(dataset, id);
        return FlightView.of(
                flight,
                CoordinateSystem.parse(dataset.model().crs()),
                addresses.of(dataset),
                flights.files(dataset, flight, Flights.Part.CHUNK).size(),
                job.filter(latest -> !latest.state().hasEnded()).isPresent(),
                job.map(Job::problem).orElse(null));
    }
}
