package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.home.Facade;
import org.ridgeline.analysis.home.WindowView;
import org.ridgeline.analysis.noise.WindowNoise;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.app.accounts.Allowance;
import org.ridgeline.app.accounts.RateLimited;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Precedence;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.WorkQueue;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.text.Message;

/** "What does this mean for my home?" Nothing of a question is stored. */
@Path("/api/v1/consultations/{consultation}/home")
@Tag(name = "Participation")
@OnWorker(COMPUTES)
final class HomeResource {
    private static final int MOST_WAITING = 2000;
    private static final long PICTURE_BYTES_KEPT = 32 << 20;

    /** Without levels where the city knows no road. */
    record NoiseAnswer(WindowNoise.@Nullable Heard heard) {}

    /** A window of a home, as its answer names it. */
    @SuppressWarnings("NullAway.Init")
    public static class WindowQuery {
        @RestQuery
        @DefaultValue("")
        String building;

        @RestQuery
        @Nullable
        Integer side;

        @RestQuery
        @DefaultValue("0")
        int floor;

        @RestPath
        String consultation;
    }

    private final Consultations consultations;
    private final Homes homes;
    private final PlanStore plans;
    private final Addresses addresses;
    private final Precedence precedence;
    private final HomeNoise noise;
    private final WorkQueue answering;

    /** Pictures queue apart and give way, so that a crowd waits for its views and not for its answers. */
    private final WorkQueue drawing;

    private final Cache<List<Object>, byte[]> pictures = Caffeine.newBuilder()
            .maximumWeight(PICTURE_BYTES_KEPT)
            .expireAfterAccess(5, TimeUnit.MINUTES)
            .weigher((List<Object> key, byte[] picture) -> picture.length)
            .build();

    HomeResource(
            Consultations consultations,
            Homes homes,
            PlanStore plans,
            Addresses addresses,
            Settings settings,
            Precedence precedence,
            HomeNoise noise) {
        this.noise = noise;
        this.precedence = precedence;
        this.consultations = consultations;
        this.homes = homes;
        this.plans = plans;
        this.addresses = addresses;
        answering = new WorkQueue(
                Message.of("server.serverBusyTry", Message.of("participate.answering")),
                2 * settings.threads(),
                MOST_WAITING);
        drawing = new WorkQueue(Message.of("participate.serverBusyDrawing"), settings.threads(), MOST_WAITING);
    }

    @GET
    @PermitAll
    @RateLimited(Allowance.ANALYSES)
    @Operation(
            summary =
                    "The sun at a window and in the garden in each season, today and in each variant, and what the window sees",
            description =
                    "Give a building, or its longitude and latitude. Without a side, it is the window that loses most sun, to one variant if that is named.")
    @Blocking
    public CompletionStage<HomeAnswer> answer(
            @RestPath String consultation,
            @RestQuery @Nullable String building,
            @RestQuery @Nullable Double longitude,
            @RestQuery @Nullable Double latitude,
            @RestQuery @Nullable Integer side,
            @RestQuery @Nullable Integer floor,
            @RestQuery @Nullable String variant) {
        Consultation found = await(consultations.get(consultation));
        return precedence.give(answering.submit(() -> {
            Homes.Home home = find(found, building, longitude, latitude);
            String address = addresses.of(found.dataset()).labelOf(home.body().id());
            return homes.answer(found, home, address, side, floor, variant);
        }));
    }

    @GET
    @PermitAll
    @RateLimited(Allowance.PICTURES)
    @Blocking
    @Path("view")
    @Operation(summary = "The view from that window as a JPEG picture, today or in a variant")
    public CompletionStage<Response> view(
            @BeanParam WindowQuery asked,
            @RestQuery @DefaultValue("today") String variant,
            HttpServerResponse connection) {
        Consultation found = await(consultations.get(asked.consultation));
        List<Object> key = List.of(
                found.outline().plan(),
                found.dataset().contentKey(),
                asked.building,
                String.valueOf(asked.side),
                asked.floor,
                variant);
        byte[] kept = pictures.getIfPresent(key);
        CompletableFuture<byte[]> picture = kept != null
                ? CompletableFuture.completedFuture(kept)
                : drawing.submit(
                        // Whoever steps through the floors leaves the pictures of those in between.
                        () -> connection.closed()
                                ? new byte[0]
                                : precedence.after(() -> pictures.get(key, unused -> draw(found, asked, variant))));
        return picture.thenApply(bytes -> Response.ok(bytes, "image/jpeg").build());
    }

    @GET
    @PermitAll
    @RateLimited(Allowance.PICTURES)
    @Blocking
    @Path("noise")
    @Operation(summary = "The traffic noise at that window, today and in a variant")
    public CompletionStage<NoiseAnswer> noise(
            @BeanParam WindowQuery asked, @RestQuery @DefaultValue("") String variant) {
        Consultation found = await(consultations.get(asked.consultation));
        return drawing.submit(() -> precedence.after(() ->
                new NoiseAnswer(noise.at(found, variant, window(found, asked, homes.byId(found, asked.building)))
                        .orElse(null))));
    }

    private Facade.Window window(Consultation consultation, WindowQuery asked, Homes.Home home) {
        return homes.outlook(consultation, home, asked.side, asked.floor, null).window();
    }

    private Homes.Home find(
            Consultation consultation,
            @Nullable String building,
            @Nullable Double longitude,
            @Nullable Double latitude) {
        if (building != null) {
            return homes.byId(consultation, building);
        } else if (longitude == null || latitude == null) {
            throw Problem.badRequest(Message.of("participate.giveBuildingLongitude"));
        }
        return homes.at(consultation, longitude, latitude);
    }

    /** In the light of an afternoon in summer. */
    private byte[] draw(Consultation consultation, WindowQuery asked, String variant) {
        Homes.Home home = homes.byId(consultation, asked.building);
        Scene scene = variant.equals("today")
                ? home.around().today()
                : home.around().variants().get(plans.of(consultation).indexOf(variant));
        Sky summer = homes.seasons(consultation).get(2).sky();
        int afternoon = 3 * (summer.size() * 2 / 3);
        int[] pixels = WindowView.of(
                scene,
                window(consultation, asked, home),
                home.site(),
                Arrays.copyOfRange(summer.directions(), afternoon, afternoon + 3));
        return Jpeg.of(pixels, WindowView.WIDTH);
    }
}
