package org.ridgeline.app.participation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ridgeline.app.http.OnWorker.Reason.FILES;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.RequestLanguage;

/** A person's rights to their data, which reach across all consultations. */
@Path("/api/v1/personal-data")
@Tag(name = "Participation")
@RolesAllowed(Roles.PLANNER)
@OnWorker(FILES)
final class PersonalDataResource {
    private final PersonalData data;

    PersonalDataResource(PersonalData data) {
        this.data = data;
    }

    @GET
    @Operation(
            summary = "The statements and comments whose sender has some words in their name or address",
            description = "The words are percent-encoded in the header Person, since proxies log addresses.")
    public List<PersonalData.Trace> search(@HeaderParam("Person") @DefaultValue("") String person) {
        return data.search(URLDecoder.decode(
                person.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8));
    }

    @GET
    @Path("export")
    @Operation(summary = "All that is stored of the statements and comments of some ids, as a zip archive")
    public Response export(@RestQuery List<String> id, HttpServerRequest request) throws IOException {
        return Attachment.of(data.export(id, RequestLanguage.of(request)), "application/zip", "personal-data.zip");
    }

    @DELETE
    @Operation(summary = "Erase the statements and comments of some ids")
    public void erase(@RestQuery List<String> id) {
        data.erase(id);
    }
}
