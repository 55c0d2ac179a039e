package org.ridgeline.app.tours;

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
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.projects.PlannersAccess;
import org.ridgeline.app.site.Picture;
import org.ridgeline.app.store.Dataset;

/** A city's points of interest, and their pictures. */
@Path("/api/v1/datasets/{id}/places")
@Tag(name = "Tours")
@RolesAllowed(Roles.PLANNER)
final class PlaceResource {
    record Uploaded(String id) {}

    private final VisibleDatasets datasets;
    private final Exhibits exhibits;
    private final Pictures pictures;
    private final Caller caller;

    PlaceResource(VisibleDatasets datasets, Exhibits exhibits, Pictures pictures, Caller caller) {
        this.datasets = datasets;
        this.exhibits = exhibits;
        this.pictures = pictures;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Operation(summary = "The published places, oldest first; for staff, the drafts too")
    public List<Place> list(@RestPath String id) {
        return exhibits.all(Exhibits.PLACE, datasets.get(id), caller.isStaff());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a place")
    public RestResponse<Place> create(@RestPath String id, @Nullable Place body) {
        Dataset dataset = datasets.get(id);
        Place place = exhibits.create(Exhibits.PLACE, dataset, withKnownPictures(dataset, body));
        return RestResponse.status(RestResponse.Status.CREATED, place);
    }

    @PUT
    @Path("{place}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a place")
    public Place replace(@RestPath String id, @RestPath String place, @Nullable Place body) {
        Dataset dataset = datasets.get(id);
        Place replaced = exhibits.replace(Exhibits.PLACE, dataset, place, withKnownPictures(dataset, body));
        pictures.sweep(dataset);
        return replaced;
    }

    @DELETE
    @Path("{place}")
    @Operation(summary = "Delete a place")
    public void delete(@RestPath String id, @RestPath String place) {
        Dataset dataset = datasets.get(id);
        exhibits.delete(Exhibits.PLACE, dataset, place);
        pictures.sweep(dataset);
    }

    @POST
    @Path("pictures")
    @Operation(summary = "Upload a picture for a place to name; the body is a PNG, JPEG or WebP")
    public RestResponse<Uploaded> upload(@RestPath String id, InputStream body) throws IOException {
        return RestResponse.status(
                RestResponse.Status.CREATED, new Uploaded(pictures.add(datasets.get(id), Picture.read(body))));
    }

    @GET
    @Path("pictures/{picture}")
    @PermitAll
    @Operation(summary = "A picture of a published place; for staff, any")
    public Response picture(@RestPath String id, @RestPath String picture) {
        Dataset dataset = datasets.get(id);
        if (!pictures.isPublic(dataset, picture) && !caller.isStaff()) {
            throw Pictures.missing(picture);
        }
        return pictures.get(dataset, picture).toResponse(false);
    }

    private Place withKnownPictures(Dataset dataset, @Nullable Place body) {
        Place given = PlannersAccess.required(body);
        Place place = given.checked("", given.version());
        place.pictures().forEach(photo -> pictures.get(dataset, photo.id()));
        return place;
    }
}
