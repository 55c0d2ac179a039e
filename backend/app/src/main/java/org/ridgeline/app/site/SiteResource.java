package org.ridgeline.app.site;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** The city's name, logo and colours, and the operator's statements. */
@Path("/api/v1/site")
@Tag(name = "Site")
@RolesAllowed(Roles.ADMIN)
final class SiteResource {
    record HomeChoice(@Nullable String dataset) {}

    private final SiteStore store;
    private final HomeCity home;

    SiteResource(SiteStore store, HomeCity home) {
        this.home = home;
        this.store = store;
    }

    @GET
    @PermitAll
    @Operation(summary = "The site's settings; an empty one is not set")
    public Site get() {
        return store.get();
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change some of the settings")
    public Site change(Site.@Nullable SiteChange body) {
        return store.change(Bodies.required(body));
    }

    @PUT
    @Path("home")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Choose the dataset that the public pages open on")
    public void chooseHome(@Nullable HomeChoice body) {
        home.choose(Bodies.required(body).dataset());
    }

    @GET
    @Path("logo")
    @PermitAll
    @Operation(summary = "The logo")
    public Response logo() {
        return store.logo()
                .orElseThrow(() -> Problem.notFound(Message.of("site.siteNoLogo")))
                .toResponse(true);
    }

    @PUT
    @Path("logo")
    @Operation(summary = "Set the logo; the body is a PNG, JPEG or WebP")
    public Site setLogo(InputStream body) throws IOException {
        return store.setLogo(Picture.read(body));
    }

    @DELETE
    @Path("logo")
    @Operation(summary = "Remove the logo")
    public Site removeLogo() {
        return store.setLogo(null);
    }
}
