package org.ridgeline.app.photos;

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
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.PlannersAccess;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Revision;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.photos.Street;

/** Street photos: their orientation, their photomontages and their textures. */
@Path("/api/v1/datasets/{id}/street-photos")
@Tag(name = "Street photos")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class PhotoResource {
    /** In metres around the city. */
    private static final double SURROUNDINGS = 5000;

    private final PlannersAccess access;
    private final StreetPhotos photos;
    private final Montages montages;
    private final FacadeTextures textures;
    private final Projects projects;
    private final Cities cities;
    private final Caller caller;

    PhotoResource(
            PlannersAccess access,
            StreetPhotos photos,
            Montages montages,
            FacadeTextures textures,
            Projects projects,
            Cities cities,
            Caller caller) {
        this.access = access;
        this.photos = photos;
        this.montages = montages;
        this.textures = textures;
        this.projects = projects;
        this.cities = cities;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The street photos, newest first")
    public Uni<RestResponse<List<StreetPhoto>>> list(@RestPath String id, @BeanParam Paging paging) {
        return paging.answer(page -> access.dataset(id).chain(dataset -> photos.page(dataset, page)));
    }

    @POST
    @Operation(summary = "Add a photo; the body is a JPEG, PNG or TIFF file")
    @OnWorker(FILES)
    public RestResponse<StreetPhoto> add(
            @RestPath String id,
            @RestQuery @Nullable String name,
            @HeaderParam("Content-Length") @Nullable Long length,
            InputStream content)
            throws IOException {
        return RestResponse.status(
                RestResponse.Status.CREATED,
                photos.add(await(access.dataset(id)), Names.checked(name), length, content));
    }

    @GET
    @Path("street")
    @Operation(
            summary =
                    "The faces around a place, given as at=x,y or as lonlat=longitude,latitude; by default the city's middle")
    @OnWorker(COMPUTES)
    public Street street(@RestPath String id, @RestQuery @Nullable String at, @RestQuery @Nullable String lonlat) {
        CityScenes city = cities.of(await(access.dataset(id)));
        double[] place = at != null
                ? pair(at)
                : new double[] {city.bounds().centreX(), city.bounds().centreY()};
        if (lonlat != null) {
            double[] degrees = pair(lonlat);
            Revision.Extent extent = await(access.dataset(id)).model().extent();
            if (degrees[1] < extent.south() - 1
                    || degrees[1] > extent.north() + 1
                    || Math.abs(Math.IEEEremainder(degrees[0] - extent.west(), 360)) > 5) {
                throw Problem.badRequest(Message.of("photos.placeFarFrom"));
            }
            place = city.system().fromWgs84(degrees[0], degrees[1]);
        }
        if (city.bounds().envelope().distance(new Envelope(place[0], place[0], place[1], place[1])) > SURROUNDINGS) {
            throw Problem.badRequest(Message.of("photos.placeFarFromCity"));
        }
        return Street.around(city, place[0], place[1]);
    }

    @GET
    @Path("{photo}")
    @Operation(summary = "A photo's facts, control points and orientation")
    public Uni<StreetPhoto> get(@RestPath String id, @RestPath String photo) {
        return access.dataset(id).chain(dataset -> photos.get(dataset, photo));
    }

    @PATCH
    @Path("{photo}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Orient a photo by its points, or rename, assign or publish it",
            description = "With the version that was edited, a later one is not overwritten: 409.")
    @OnWorker(COMPUTES)
    public StreetPhoto change(@RestPath String id, @RestPath String photo, StreetPhotos.@Nullable Change change) {
        return photos.change(await(access.dataset(id)), await(get(id, photo)), Bodies.required(change));
    }

    @DELETE
    @Path("{photo}")
    @Operation(
            summary =
                    "Delete a photo. One that is on facades is taken off them first, which only an administrator may do.")
    @OnWorker(FILES)
    public void delete(@RestPath String id, @RestPath String photo) throws IOException {
        Dataset dataset = await(access.dataset(id));
        StreetPhoto found = await(get(id, photo));
        if (found.content().textured() != null) {
            if (!caller.isAdmin()) {
                throw Problem.conflict(Message.of("photos.photoFacadesAsk"));
            }
            found = textures.remove(dataset, photo).photo();
        }
        photos.delete(dataset, found);
    }

    @GET
    @Path("{photo}/picture.jpg")
    @Operation(summary = "The upright picture, in which control points are counted")
    @OnWorker(FILES)
    public Response picture(@RestPath String id, @RestPath String photo) {
        return Response.ok(
                        photos.file(
                                await(access.dataset(id)), await(get(id, photo)).id()),
                        Montages.JPEG)
                .build();
    }

    @GET
    @Path("{photo}/variants/{variant}/montage.jpg")
    @Operation(summary = "The photomontage of a variant of the photo's project")
    @OnWorker(COMPUTES)
    public Response montage(@RestPath String id, @RestPath String photo, @RestPath String variant) {
        Dataset dataset = await(access.dataset(id));
        StreetPhoto found = await(get(id, photo));
        if (!found.isSound()) {
            throw Problem.conflict(Message.of("photos.photoNeedsFour"));
        }
        String project = Optional.ofNullable(found.project())
                .orElseThrow(() -> Problem.conflict(Message.of("photos.photoBelongsNo")));
        return Response.ok(
                        montages.jpeg(
                                dataset,
                                found,
                                await(projects.get(dataset, project))
                                        .variant(variant)
                                        .design()),
                        Montages.JPEG)
                .build();
    }

    @POST
    @Path("{photo}/textures")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Texture the facades that the photo shows, as a new revision")
    @OnWorker(COMPUTES)
    public FacadeTextures.Outcome texture(@RestPath String id, @RestPath String photo) throws IOException {
        return textures.apply(await(access.dataset(id)), photo);
    }

    @DELETE
    @Path("{photo}/textures")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Take the photo off the facades, as a new revision")
    @OnWorker(COMPUTES)
    public FacadeTextures.Outcome untexture(@RestPath String id, @RestPath String photo) throws IOException {
        return textures.remove(await(access.dataset(id)), photo);
    }

    private static double[] pair(String typed) {
        if (!typed.matches("-?\\d{1,9}(\\.\\d+)?, ?-?\\d{1,9}(\\.\\d+)?")) {
            throw Problem.badRequest(Message.of("photos.noPlaceGive", typed));
        }
        return Arrays.stream(typed.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
