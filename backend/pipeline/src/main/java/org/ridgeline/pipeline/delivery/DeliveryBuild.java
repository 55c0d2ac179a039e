package org.ridgeline.pipeline.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.BuildingSink;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.CityBuilder;
import org.ridgeline.pipeline.buildings.PendingFootprints;
import org.ridgeline.pipeline.buildings.Summary;
import org.ridgeline.pipeline.buildings.SurfacePoints;
import org.ridgeline.pipeline.buildings.SurveyPoints;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.mesh.MeshObjects;
import org.ridgeline.pipeline.mesh.SurfaceMesh;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;

/** One run over a delivery: its buildings go to a sink, and its terrain comes from the best source that there is. */
final class DeliveryBuild {
    private final Delivery delivery;
    private final BuildOptions options;
    private final BuildingSink sink;
    private final Progress progress;
    private final List<Message> notes = new ArrayList<>();
    private final ModelGround ground = new ModelGround();
    private final Set<String> modelled = new HashSet<>();
    private final STRtree covered = new STRtree();
    private int count;

    DeliveryBuild(Delivery delivery, BuildOptions options, BuildingSink sink, Progress progress) {
        this.delivery = delivery;
        this.options = options;
        this.sink = sink;
        this.progress = progress;
    }

    City run(Checkpoints checkpoints) {
        if (delivery.radar != null) {
            return delivery.radarSurvey(delivery.radar, options).build(options.threads(), sink, progress);
        } else if (delivery.surface != null) {
            return delivery.isMesh()
                    ? SurfaceMesh.with(
                            delivery.surface,
                            new SurfaceMesh.Options(options.crs(), null, true, options.threads()),
                            true,
                            progress,
                            this::meshed)
                    : SurfacePoints.with(
                            delivery.surface,
                            options.crs(),
                            progress,
                            points -> surveyed(
                                    Stream.concat(points.stream(), delivery.surveyFiles().stream())
                                            .toList(),
                                    Checkpoints.NONE));
        } else if (delivery.hasSurvey()) {
            return surveyed(delivery.surveyFiles(), checkpoints);
        }
        if (!delivery.surveyFiles().isEmpty()) {
            notes.add(
                    delivery.survey.layers.isEmpty()
                            ? Message.of("pipeline.pointsNotUsed")
                            : Message.of("pipeline.footprintsNotUsed"));
        }
        CoordinateSystem system = delivery.target;
        if (!delivery.models.isEmpty()) {
            try (ModelFiles models = new ModelFiles(delivery.models, options.crs(), system)) {
                system = models.system();
                sink.begin(system, Terrain.level(models.near().envelope(), 0));
                read(models);
            }
        }
        return new City(
                Objects.requireNonNull(system),
                terrain(system, null),
                List.copyOf(notes),
                new Summary(0, count, 0, 0, 0, 0, Map.of()));
    }

    private City surveyed(List<Path> files, Checkpoints checkpoints) {
        Surveyed surveyed = new Surveyed();
        Inputs inputs = new Inputs(files, null);
        inputs.standing = delivery.standing;
        City city = CityBuilder.build(inputs, options, checkpoints, surveyed, progress);
        notes.addAll(0, city.notes());
        return new City(city.crs(), Objects.requireNonNull(surveyed.shown), List.copyOf(notes), city.summary());
    }

    private City meshed(SurfaceMesh mesh) {
        if (mesh.components.isEmpty()) {
            throw new InputException(
                    Sources.name(mesh.layout.sheets.get(0).file().file()),
                    Message.of("pipeline.nothingRisesAbove"),
                    Message.of("pipeline.giveSurfaceModel"));
        }
        Terrain terrain = mesh.terrain();
        sink.begin(mesh.layout.system, terrain);
        MeshObjects.each(mesh, false, object -> {
            count++;
            sink.accept(object);
        });
        sink.meshed(mesh);
        return new City(mesh.layout.system, terrain, mesh.notes(), new Summary(0, count, 0, 0, 0, 0, Map.of()));
    }

    private void read(ModelFiles models) {
        sink.images(models.images());
        models.read(
                (building, defect) -> {
                    count++;
                    if (delivery.hasSurvey()) {
                        modelled.add(building.id());
                        building.parts()
                                .forEach(part -> part.finest()
                                        .surfaces(SurfaceType.GROUND)
                                        .forEach(surface ->
                                                covered.insert(surface.bounds().envelope(), surface)));
                    } else {
                        ground.add(building);
                    }
                    sink.accept(building, defect);
                },
                ground::addRelief,
                progress);
        notes.addAll(models.notes());
    }

    private Terrain terrain(CoordinateSystem system, @Nullable Terrain surveyed) {
        OfficialTerrain official = new OfficialTerrain(delivery.terrains, Systems.chosen(options.crs()), system);
        if (official.isEmpty() && surveyed != null) {
            return surveyed;
        }
        progress.report(Message.of("pipeline.makingTerrain"), 0, 0);
        return ground.terrain(official, surveyed, notes);
    }

    /** Lets the models' buildings in first, and then those of the survey that no model has. */
    private final class Surveyed implements BuildingSink {
        private @Nullable Terrain shown;

        @Override
        public void waiting(PendingFootprints pending) {
            pending.leaveOut(this::isModelled);
            sink.waiting(pending);
        }

        @Override
        public void begin(CoordinateSystem system, Terrain terrain) {
            shown = terrain(system, terrain);
            sink.begin(system, shown);
            if (!delivery.models.isEmpty()) {
                try (ModelFiles models = new ModelFiles(delivery.models, options.crs(), system)) {
                    read(models);
                }
            }
        }

        @Override
        public void accept(Building building) {
            if (!isModelled(building)) {
                sink.accept(building);
            }
        }

        @Override
        public void accept(Building building, PointCloud points) {
            if (!isModelled(building)) {
                sink.accept(building, points);
            }
        }

        @Override
        public void surveyed(SurveyPoints cloud, Terrain terrain) {
            sink.surveyed(cloud, Objects.requireNonNull(shown));
        }

        private boolean isModelled(Building building) {
            return !modelled.isEmpty() && (modelled.contains(building.id()) || isCovered(building));
        }

        private boolean isCovered(Building building) {
            return building.parts().stream()
                    .flatMap(part -> part.shapeUpTo(0).surfaces(SurfaceType.GROUND).stream())
                    .map(surface -> Rings.project(surface.rings(), 2).getInteriorPoint())
                    .anyMatch(point -> !point.isEmpty() && isCovered(point.getCoordinate()));
        }

        private boolean isCovered(Coordinate place) {
            for (Object item : covered.query(new Envelope(place))) {
                if (((Surface) item)
                                .rings().stream()
                                        .filter(ring -> Rings.contains(ring, place.x, place.y))
                                        .count()
                        == 1) {
                    return true;
                }
            }
            return false;
        }
    }
}
