package org.ridgeline.app.participation;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.ridgeline.analysis.rules.AssumedStoreys;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.SingleTile;
import org.ridgeline.tiles.globe.Georeference;

/**
 * A consultation's variants as 3D Tiles. A page hides in the city all that any variant demolishes, and shows one of
 * these tilesets in its place, so that changing between them loads and restyles nothing.
 */
@Path("/api/v1/consultations/{consultation}/variants/{variant}")
@Tag(name = "Participation")
@OnWorker(COMPUTES)
final class VariantTileResource {
    private static final long BYTES_KEPT = 64 << 20;

    private record Made(byte[] tileset, byte[] tile) {}

    private final Consultations consultations;
    private final PlanStore plans;
    private final BuildingStore buildings;
    private final Cache<List<String>, Made> made = Caffeine.newBuilder()
            .maximumWeight(BYTES_KEPT)
            .weigher((List<String> key, Made files) -> files.tile.length)
            .build();

    VariantTileResource(Consultations consultations, PlanStore plans, BuildingStore buildings) {
        this.consultations = consultations;
        this.plans = plans;
        this.buildings = buildings;
    }

    @GET
    @PermitAll
    @Path("tileset.json")
    @Operation(
            summary = "What a variant, or 'today', adds and keeps of the buildings that any variant demolishes",
            description = "404 if that is nothing.")
    public Response tileset(@RestPath String consultation, @RestPath String variant) {
        return Response.ok(files(consultation, variant).tileset, MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @PermitAll
    @Path("tile.glb")
    @Operation(summary = "The one tile of that tileset")
    public Response tile(@RestPath String consultation, @RestPath String variant) {
        return Response.ok(files(consultation, variant).tile, "model/gltf-binary")
                .build();
    }

    private Made files(String id, String name) {
        Consultation consultation = await(consultations.get(id));
        return made.get(
                List.of(consultation.outline().plan(), consultation.dataset().contentKey(), name), key -> {
                    PlanStore.Loaded plan = plans.of(consultation);
                    Variant variant = plan.state(name);
                    List<String> kept = plan.variants().stream()
                            .flatMap(other -> other.demolished().stream())
                            .filter(building -> !variant.demolished().contains(building))
                            .distinct()
                            .toList();
                    List<Building> shown = Stream.concat(
                                    variant.added().stream(), buildings.byIds(consultation.dataset(), kept).stream())
                            .filter(building -> !building.bounds().isEmpty())
                            .toList();
                    if (shown.isEmpty()) {
                        throw Problem.notFound(Message.of("participate.variantNoBuildings"));
                    }
                    SingleTile tile =
                            new SingleTile(shown, new Georeference(consultation.system()), AssumedStoreys.PLAN);
                    return new Made(tile.tileset("tile.glb"), tile.content());
                });
    }
}
