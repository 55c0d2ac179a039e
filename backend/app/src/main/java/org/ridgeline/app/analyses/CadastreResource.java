package org.ridgeline.app.analyses;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.solar.SolarBuilding;
import org.ridgeline.analysis.solar.SolarCadastre;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.projects.PlannersAccess;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.text.Message;

/** The solar cadastre that a city's residents see. */
@Path("/api/v1/datasets/{id}/solar-cadastre")
@Tag(name = "Planning")
@Cancellable(false)
final class CadastreResource {
    /** The analysis that is published, if any. */
    record Publication(@Nullable String analysis) {}

    /**
     * A building's totals, and its usable faces, the largest first.
     *
     * @param kwh in a year; null where the weather was not known
     */
    record SolarRoof(
            @OneOf({"unsuitable", "fair", "good", "very-good"})
            String suitability,

            Message label,
            double usableArea,
            double kwp,
            @Nullable Double kwh,
            List<SolarFace> faces,
            Instant computed) {}

    /** Slope and azimuth are in degrees; a level face has no azimuth. */
    record SolarFace(
            Message label,
            double slope,
            @Nullable Double azimuth,
            double usableArea,
            double kwp,
            @Nullable Double kwh) {}

    private final PlannersAccess access;
    private final VisibleDatasets datasets;
    private final AnalysisService analyses;
    private final BuildingStore buildings;
    private final PublishedCadastres cadastres;
    private final Rows rows;

    CadastreResource(
            PlannersAccess access,
            VisibleDatasets datasets,
            AnalysisService analyses,
            BuildingStore buildings,
            PublishedCadastres cadastres,
            Rows rows) {
        this.cadastres = cadastres;
        this.access = access;
        this.datasets = datasets;
        this.analyses = analyses;
        this.buildings = buildings;
        this.rows = rows;
    }

    @GET
    @RolesAllowed(Roles.PLANNER)
    @SecurityRequirement(name = "token")
    @Operation(summary = "Which solar cadastre is published")
    public Uni<Publication> published(@PathParam("id") String id) {
        return access.dataset(id).chain(this::publication);
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.PLANNER)
    @SecurityRequirement(name = "token")
    @Operation(summary = "Publish a finished solar cadastre, in place of any other")
    public Uni<Publication> publish(@PathParam("id") String id, @Nullable Publication body) {
        Publication wanted = Bodies.required(body);
        return access.dataset(id)
                .call(dataset -> analyses.get(dataset, Objects.requireNonNullElse(wanted.analysis, ""))
                        .call(analysis -> {
                            if (!analysis.kind().equals(SolarCadastre.ANALYSIS.id()) || analysis.outcome() == null) {
                                throw Problem.conflict(Message.of("solar.notPublishable"));
                            }
                            return rows.changeSql(
                                    "insert into published_cadastre values (?1, ?2) on conflict (dataset_id) do update set analysis_id = excluded.analysis_id",
                                    dataset.id(),
                                    analysis.id());
                        }))
                .replaceWith(wanted);
    }

    @DELETE
    @RolesAllowed(Roles.PLANNER)
    @SecurityRequirement(name = "token")
    @Operation(summary = "Withdraw the published solar cadastre; its result stays")
    public Uni<Void> withdraw(@PathParam("id") String id) {
        return access.dataset(id)
                .call(dataset -> rows.changeSql("delete from published_cadastre where dataset_id = ?1", dataset.id()))
                .replaceWithVoid();
    }

    @GET
    @Path("buildings/{building}")
    @PermitAll
    @Operation(
            summary = "A building in the published solar cadastre",
            description = "204 if none is published, or the building is not in it with the roof that it has now.")
    @OnWorker(COMPUTES)
    public @Nullable SolarRoof roof(@PathParam("id") String id, @PathParam("building") String building) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        String published = await(publication(dataset)).analysis;
        if (published == null) {
            return null;
        }
        StoredAnalysis analysis = await(analyses.get(dataset, published));
        Shelf shelf = analyses.shelf(analysis);
        return buildings
                .find(dataset, building, BuildingStore.Attributes.PUBLIC)
                .flatMap(found -> Body.of(0, found, false)
                        .flatMap(body -> Block.covering(found.bounds().envelope()).stream()
                                .flatMap(block -> shelf.read(block).stream())
                                .flatMap(content -> SolarBuilding.read(content).stream())
                                .filter(rated -> rated.describes(body))
                                .findFirst()))
                .map(rated -> view(rated, analysis.created()))
                .orElse(null);
    }

    private Uni<Publication> publication(Dataset dataset) {
        return cadastres.of(dataset).map(found -> new Publication(found.orElse(null)));
    }

    private static SolarRoof view(SolarBuilding building, Instant computed) {
        return new SolarRoof(
                building.suitability().id(),
                building.suitability().label(),
                building.total(SolarBuilding.Roof::usableArea),
                building.total(SolarBuilding.Roof::kwp),
                known(building.total(SolarBuilding.Roof::kwh)),
                building.roofs().stream()
                        .filter(roof -> roof.usableArea() > 0)
                        .sorted(Comparator.comparingDouble(roof -> -roof.usableArea()))
                        .map(roof -> new SolarFace(
                                roof.suitability().label(),
                                roof.slope(),
                                known(roof.azimuth()),
                                roof.usableArea(),
                                roof.kwp(),
                                known(roof.kwh())))
                        .toList(),
                computed);
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
