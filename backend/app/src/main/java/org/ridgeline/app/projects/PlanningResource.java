package org.ridgeline.app.projects;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.MapService;
import org.ridgeline.app.store.Page;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.CityMaps;
import org.ridgeline.tiles.globe.Georeference;

/** What a city's planners share: its rules, its maps, and the files that analyses name. */
@Path("/api/v1/datasets/{id}/planning")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class PlanningResource {
    private static final int NODES = 5;
    private static final double MARGIN = 3000;

    /**
     * Lets a page convert between the dataset's system and the globe, by interpolation.
     *
     * @param nodes longitude, latitude and the datum's height above the ellipsoid, 5 by 5, in rows from the south-west
     */
    record Lattice(double minX, double minY, double maxX, double maxY, List<double[]> nodes) {}

    record Overview(Lattice lattice, List<Rule> rules, List<PlanningFile> files) {}

    private final PlannersAccess access;
    private final PlanningFiles files;
    private final Cities cities;

    PlanningResource(PlannersAccess access, PlanningFiles files, Cities cities) {
        this.access = access;
        this.files = files;
        this.cities = cities;
    }

    @GET
    @Operation(summary = "The city's rules and planning files")
    @OnWorker(COMPUTES)
    public Overview overview(@PathParam("id") String id) {
        Dataset dataset = await(access.dataset(id));
        CoordinateSystem system = CoordinateSystem.parse(dataset.model().crs());
        Envelope box = Plans.box(dataset.model().bounds().envelope(), MARGIN).getEnvelopeInternal();
        Georeference globe = new Georeference(system);
        double[] centre = system.toWgs84(box.centre().x, box.centre().y);
        List<double[]> nodes = IntStream.range(0, NODES * NODES)
                .mapToObj(i -> {
                    int row = i / NODES;
                    double[] place = system.toWgs84(
                            box.getMinX() + box.getWidth() * (i % NODES) / (NODES - 1),
                            box.getMinY() + box.getHeight() * row / (NODES - 1));
                    return new double[] {
                        centre[0] + Math.IEEEremainder(place[0] - centre[0], 360),
                        place[1],
                        globe.datumHeight(place[0], place[1])
                    };
                })
                .toList();
        return new Overview(
                new Lattice(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), nodes),
                files.rules(dataset),
                await(files.page(dataset, Page.ALL)));
    }

    @GET
    @Path("files")
    @Operation(summary = "The planning files and maps, oldest first")
    public Uni<RestResponse<List<PlanningFile>>> list(@PathParam("id") String id, @BeanParam Paging paging) {
        return paging.answer(page -> access.dataset(id).chain(dataset -> files.page(dataset, page)));
    }

    @POST
    @Path("files")
    @Operation(
            summary = "Upload a file; the body is its bytes",
            description = "Kinds: weather, trees, horizon, windows, views, rules, model, vector, orthophoto.")
    @OnWorker(FILES)
    public RestResponse<PlanningFile> upload(
            @PathParam("id") String id,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("name") @Nullable String name,
            @HeaderParam("Content-Length") @Nullable Long length,
            InputStream content)
            throws IOException {
        return RestResponse.status(
                RestResponse.Status.CREATED,
                files.upload(
                        await(access.dataset(id)),
                        PlanningFile.Kind.named(kind),
                        Names.checked(name),
                        length,
                        content));
    }

    @POST
    @Path("maps")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a WMS, WMTS or XYZ map, which browsers then ask for its tiles")
    public Uni<RestResponse<PlanningFile>> addMap(@PathParam("id") String id, @Nullable MapService body) {
        MapService map = Bodies.required(body);
        return access.dataset(id)
                .chain(dataset -> files.addService(dataset, map))
                .map(made -> RestResponse.status(RestResponse.Status.CREATED, made));
    }

    @DELETE
    @Path("files/{file}")
    @Operation(summary = "Remove a file or a map")
    @OnWorker(FILES)
    public void delete(@PathParam("id") String id, @PathParam("file") String file) throws IOException {
        files.delete(await(access.dataset(id)), file);
    }

    @GET
    @Path("files/{file}/outlines")
    @Operation(summary = "A vector file's parcels and lines, in the dataset's system")
    @OnWorker(COMPUTES)
    public List<CityMaps.Outline> outlines(@PathParam("id") String id, @PathParam("file") String file) {
        Dataset dataset = await(access.dataset(id));
        return CityMaps.outlines(
                files.path(dataset, file, PlanningFile.Kind.VECTOR), cities.of(dataset), new BadRows());
    }

    @GET
    @Path("files/{file}/tiles/{z}/{x}/{y}")
    @Operation(summary = "A Web Mercator tile of an orthophoto, as PNG")
    @OnWorker(COMPUTES)
    public Response tile(
            @PathParam("id") String id,
            @PathParam("file") String file,
            @PathParam("z") int z,
            @PathParam("x") int x,
            @PathParam("y") int y)
            throws IOException {
        Dataset dataset = await(access.dataset(id));
        if (z < 0 || z > 24 || Math.min(x, y) < 0 || Math.max(x, y) >= 1 << z) {
            throw Problem.notFound(Message.of("plan.noSuchTile"));
        }
        return Response.ok(
                        CityMaps.tile(
                                files.path(dataset, file, PlanningFile.Kind.ORTHOPHOTO),
                                cities.of(dataset).system(),
                                z,
                                x,
                                y),
                        "image/png")
                .header("Cache-Control", "private, max-age=86400")
                .build();
    }
}
