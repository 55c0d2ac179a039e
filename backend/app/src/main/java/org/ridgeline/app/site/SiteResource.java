package org.ridgeline.app.site;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.found;

import io.smallrye.mutiny.Uni;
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
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** The city's name, logo and colours, and the operator's statements. */
@Path("/api/v1/site")
@Tag(name = "Site")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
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
    public Uni<Site> get() {
        return store.get();
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Change some of the settings")
    public Uni<Site> change(Site.@Nullable SiteChange body) {
        return store.change(Bodies.required(body));
    }

    @PUT
    @Path("home")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Choose the dataset that the public pages open on")
    public Uni<Void> chooseHome(@Nullable HomeChoice body) {
        return home.choose(Bodies.required(body).dataset());
    }

    @GET
    @Path("logo")
    @PermitAll
    @Operation(summary = "The logo")
    public Uni<Response> logo() {
        return found(store.logo(), () -> Problem.notFound(Message.of("site.siteNoLogo")))
                .map(logo -> logo.toResponse(true));
    }

    @PUT
    @Path("logo")
    @Operation(summary = "Set the logo; the body is a PNG, JPEG or WebP")
    @OnWorker(FILES)
    public Site setLogo(InputStream body) throws IOException {
        return await(store.setLogo(Picture.read(body)));
    }

    @DELETE
    @Path("logo")
    @Operation(summary = "Remove the logo")
    public Uni<Site> removeLogo() {
        return store.setLogo(null);
    }
}
