package org.ridgeline.app.tiles;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.generalise.Operator;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.BuildingLevels;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;

/** What becomes of a building at each scale. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class LevelResource {
    /**
     * The buildings that are drawn as one.
     *
     * @param buildings their ids; the first is the one by which the tile knows them
     * @param operators those that changed the building at that scale
     */
    record Group(int scale, List<String> buildings, List<String> operators) {}

    /**
     * A building at a level of detail or at a scale.
     *
     * @param triangles for each face, nine numbers per triangle: metres from the middle of the building's base
     */
    record Level(@Nullable Integer lod, @Nullable Integer scale, int faces, List<double[]> triangles) {}

    private final VisibleDatasets datasets;
    private final BuildingStore buildings;
    private final DatasetTiles tiles;

    LevelResource(VisibleDatasets datasets, BuildingStore buildings, DatasetTiles tiles) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.tiles = tiles;
    }

    @GET
    @Path("{id}/buildings/{building}/group")
    @Operation(summary = "The buildings that are drawn as one with this one at a scale")
    public Group group(@RestPath String id, @RestPath String building, @RestQuery @Nullable String scale) {
        Dataset dataset = await(datasets.viewable(id));
        ScaleLevel rung = DetailQuery.rung(Objects.toString(scale, ""));
        Building found = find(dataset, building);
        BuildingTiles city = tiles.buildings(dataset);
        var group = tiles.inTurn(rung, () -> city.group(found, rung));
        return new Group(
                rung.denominator(),
                group.members(),
                group.operators().stream().map(Operator::label).toList());
    }

    @GET
    @Path("{id}/buildings/{building}/levels")
    @Operation(summary = "A building's faces at each of its levels of detail, and on its own at each scale")
    public List<Level> levels(@RestPath String id, @RestPath String building) {
        Building found = find(await(datasets.viewable(id)), building);
        Bounds box = found.bounds();
        double[] origin = {box.centreX(), box.centreY(), box.minZ()};
        // One building is quick, so it need not wait behind whole tiles.
        return tiles.inTurn(ScaleLevel.FULL, () -> BuildingLevels.of(found)).stream()
                .map(step -> level(step, origin))
                .toList();
    }

    private Building find(Dataset dataset, String building) {
        return buildings
                .find(dataset, building, BuildingStore.Attributes.PUBLIC)
                .orElseThrow(() -> Problem.notFound(Message.of("server.datasetNoBuilding", dataset.id(), building)));
    }

    private static Level level(BuildingLevels.Step step, double[] origin) {
        List<double[]> faces = step.surfaces().stream().map(Surface::triangles).toList();
        faces.forEach(xyz -> Arrays.setAll(xyz, i -> Math.rint(100 * (xyz[i] - origin[i % 3])) / 100));
        Detail detail = step.detail();
        return detail.scaleLevel() == ScaleLevel.FULL
                ? new Level(detail.lod(), null, faces.size(), faces)
                : new Level(null, detail.scaleLevel().denominator(), faces.size(), faces);
    }
}
