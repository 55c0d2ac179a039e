package org.ridgeline.app.datasets;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.globe.Georeference;

/** The laser points behind a building. */
@Path("/api/v1/datasets")
@Tag(name = "Buildings")
@PermitAll
@OnWorker(COMPUTES)
final class PointsResource {
    private final VisibleDatasets datasets;
    private final BuildingStore buildings;
    private final PointArchive archive;

    PointsResource(VisibleDatasets datasets, BuildingStore buildings, PointArchive archive) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.archive = archive;
    }

    @GET
    @Path("{id}/buildings/{building}/points")
    @Operation(
            summary = "A building's points, each as Earth-centred x, y, z and its distance from the model, in metres")
    public List<double[]> points(@PathParam("id") String id, @PathParam("building") String name) throws IOException {
        Dataset dataset = await(datasets.ready(id));
        Building building = buildings
                .find(dataset, name, BuildingStore.Attributes.PUBLIC)
                .orElseThrow(() -> Problem.notFound(Message.of("admin.datasetNoBuilding", id, name)));
        PointCloud points =
                archive.of(dataset, building).orElseThrow(() -> Problem.notFound(Message.of("admin.noLaserPoints")));
        Georeference globe =
                new Georeference(CoordinateSystem.parse(dataset.model().crs()));
        SurfaceDistance model = new SurfaceDistance(new Shape(
                false,
                building.parts().stream()
                        .flatMap(part -> part.finest().surfaces().stream())
                        .toList()));
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double[] place = globe.position(points.x(i), points.y(i), points.z(i));
            double distance = Math.sqrt(model.squared(points.x(i), points.y(i), points.z(i)));
            rows.add(new double[] {rounded(place[0]), rounded(place[1]), rounded(place[2]), rounded(distance)});
        }
        return rows;
    }

    private static double rounded(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }
}
