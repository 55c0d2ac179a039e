package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.photos.Montages;
import org.ridgeline.app.photos.StreetPhoto;
import org.ridgeline.app.photos.StreetPhotos;
import org.ridgeline.model.text.Message;

/** The published street photos of a consultation's project, with the consultation's own copies of the variants. */
@Path("/api/v1/consultations/{consultation}/photos")
@Tag(name = "Participation")
@Cancellable(false)
final class MontageResource {
    /** All that the public learns of a photo. */
    record PhotoView(String id, Message name, int width, int height) {}

    private final Consultations consultations;
    private final PlanStore plans;
    private final StreetPhotos photos;
    private final Montages montages;

    MontageResource(Consultations consultations, PlanStore plans, StreetPhotos photos, Montages montages) {
        this.consultations = consultations;
        this.plans = plans;
        this.photos = photos;
        this.montages = montages;
    }

    @GET
    @PermitAll
    @Operation(summary = "The photos in which the variants are shown")
    public Uni<List<PhotoView>> list(@RestPath String consultation) {
        return consultations
                .get(consultation)
                .chain(this::published)
                .map(all -> all.stream()
                        .map(photo -> new PhotoView(
                                photo.id(),
                                photo.title(all.indexOf(photo) + 1),
                                photo.content().shot().width(),
                                photo.content().shot().height()))
                        .toList());
    }

    @GET
    @PermitAll
    @Path("{photo}/variants/{variant}/montage.jpg")
    @Operation(summary = "A photo with a variant in it, or as it is 'today'; without any metadata")
    @OnWorker(COMPUTES)
    public Response montage(@RestPath String consultation, @RestPath String photo, @RestPath String variant) {
        Consultation found = await(consultations.get(consultation));
        StreetPhoto shown = await(published(found)).stream()
                .filter(one -> one.id().equals(photo))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("participate.noSuchPhoto")));
        Variant state = plans.of(found).state(variant);
        return Response.ok(
                        montages.jpeg(found.dataset(), shown, found.outline().plan() + "/" + variant, () -> state),
                        Montages.JPEG)
                .header("Cache-Control", "private, max-age=60")
                .build();
    }

    private Uni<List<StreetPhoto>> published(Consultation consultation) {
        return photos.of(consultation.dataset(), consultation.project())
                .map(all -> all.stream()
                        .filter(photo -> photo.content().published())
                        .toList());
    }
}
