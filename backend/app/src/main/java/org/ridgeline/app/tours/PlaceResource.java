package org.ridgeline.app.tours;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.each;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.site.Picture;
import org.ridgeline.app.store.Dataset;

/** A city's points of interest, and their pictures. */
@Path("/api/v1/datasets/{id}/places")
@Tag(name = "Tours")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class PlaceResource {
    record Uploaded(String id) {}

    private final VisibleDatasets datasets;
    private final ToursAndPlaces toursAndPlaces;
    private final Pictures pictures;
    private final Caller caller;

    PlaceResource(VisibleDatasets datasets, ToursAndPlaces toursAndPlaces, Pictures pictures, Caller caller) {
        this.datasets = datasets;
        this.toursAndPlaces = toursAndPlaces;
        this.pictures = pictures;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published places, oldest first; for staff, the drafts too")
    public Uni<List<Place>> list(@RestPath String id) {
        return datasets.get(id).chain(dataset -> toursAndPlaces.all(ToursAndPlaces.PLACE, dataset, caller.isStaff()));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a place")
    public Uni<RestResponse<Place>> create(@RestPath String id, @Nullable Place body) {
        return datasets.get(id)
                .chain(dataset -> withKnownPictures(dataset, body)
                        .chain(known -> toursAndPlaces.create(ToursAndPlaces.PLACE, dataset, known)))
                .map(made -> RestResponse.status(RestResponse.Status.CREATED, made));
    }

    @PUT
    @Path("{place}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a place")
    public Uni<Place> replace(@RestPath String id, @RestPath String place, @Nullable Place body) {
        return datasets.get(id)
                .chain(dataset -> withKnownPictures(dataset, body)
                        .chain(known -> toursAndPlaces.replace(ToursAndPlaces.PLACE, dataset, place, known))
                        .call(() -> pictures.sweep(dataset)));
    }

    @DELETE
    @Path("{place}")
    @Operation(summary = "Delete a place")
    public Uni<Void> delete(@RestPath String id, @RestPath String place) {
        return datasets.get(id)
                .chain(dataset -> toursAndPlaces
                        .delete(ToursAndPlaces.PLACE, dataset, place)
                        .call(() -> pictures.sweep(dataset)));
    }

    @POST
    @Path("pictures")
    @Operation(summary = "Upload a picture for a place to name; the body is a PNG, JPEG or WebP")
    @OnWorker(FILES)
    public RestResponse<Uploaded> upload(@RestPath String id, InputStream body) throws IOException {
        return RestResponse.status(
                RestResponse.Status.CREATED,
                new Uploaded(await(pictures.add(await(datasets.get(id)), Picture.read(body)))));
    }

    @GET
    @Path("pictures/{picture}")
    @PermitAll
    @Operation(summary = "A picture of a published place; for staff, any")
    public Uni<Response> picture(@RestPath String id, @RestPath String picture) {
        return datasets.get(id)
                .chain(dataset -> pictures.isPublic(dataset, picture).chain(isPublic -> {
                    if (!isPublic && !caller.isStaff()) {
                        throw Pictures.missing(picture);
                    }
                    return pictures.get(dataset, picture);
                }))
                .map(found -> found.toResponse(false));
    }

    private Uni<Place> withKnownPictures(Dataset dataset, @Nullable Place body) {
        Place given = Bodies.required(body);
        Place place = given.checked("", given.version());
        return each(place.pictures(), photo -> pictures.get(dataset, photo.id()))
                .replaceWith(place);
    }
}
