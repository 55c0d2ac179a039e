package org.ridgeline.pipeline.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.Arrival;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.CityBuilder;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.Summary;
import org.ridgeline.pipeline.buildings.SurfacePoints;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.mesh.MeshObjects;
import org.ridgeline.pipeline.mesh.SurfaceMesh;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;

/** One run over a delivery: its layers go to their writers, and its terrain comes from the best source that there is. */
final class DeliveryBuild {
    private final Delivery delivery;
    private final BuildOptions options;
    private final LayerWriters writers;
    private final Progress progress;
    private final List<Message> notes = new ArrayList<>();
    private final ModelGround ground = new ModelGround();
    private final Set<String> modelled = new HashSet<>();
    private final STRtree covered = new STRtree();
    private int count;

    DeliveryBuild(Delivery delivery, BuildOptions options, LayerWriters writers, Progress progress) {
        this.delivery = delivery;
        this.options = options;
        this.writers = writers;
        this.progress = progress;
    }

    City run(Checkpoints checkpoints) {
        if (delivery.radar != null) {
            return delivery.radarSurvey(delivery.radar, options).build(options.threads(), writers, progress);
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
        } else if (delivery.isMappedCity()) {
            return delivery.mappedCity(options).build(options.threads(), writers, progress);
        }
        if (!delivery.surveyFiles().isEmpty()) {
            notes.add(
                    delivery.survey.layers.isEmpty()
                            ? Message.of("pipeline.pointsNotUsed")
                            : Message.of("pipeline.footprintsNotUsed"));
        }
        if (delivery.models.isEmpty()) {
            CoordinateSystem system = Objects.requireNonNull(delivery.target);
            return modelled(system, Optional.empty());
        }
        try (ModelFiles models = new ModelFiles(delivery.models, options.crs(), delivery.target)) {
            writers.terrain()
                    .accept(models.system(), Terrain.level(models.near().envelope(), 0));
            read(models);
            writers.buildings().finish();
            models.layers().ifPresent(layers -> writers.writeTrees(layers.trees()));
            return modelled(models.system(), models.layers());
        }
    }

    private City modelled(CoordinateSystem system, Optional<ModelLayers> layers) {
        progress.report(Message.of("pipeline.makingTerrain"), 0, 0);
        OfficialTerrain official = official(system);
        Terrain standing = delivery.standingTerrain;
        // What roads and furniture tell of the ground is a guess, and must not replace a terrain.
        boolean guessed = count == 0 && official.isEmpty() && layers.isEmpty() && !ground.hasRelief();
        Terrain terrain = guessed && standing != null ? standing : ground.terrain(official, layers, notes);
        return new City(system, terrain, List.copyOf(notes), new Summary(0, count, 0, 0, 0, 0, Map.of()));
    }

    private City surveyed(List<Path> files, Checkpoints checkpoints) {

        Inputs inputs = new Inputs(files, null, delivery.classes);
        inputs.standing = delivery.standing;
        City city = CityBuilder.build(inputs, options, checkpoints, this::refined, besideModels(), progress);
        notes.addAll(0, city.notes());
        return new City(city.crs(), city.terrain(), List.copyOf(notes), city.summary());
    }

    private City meshed(SurfaceMesh mesh) {
        if (mesh.components.isEmpty()) {
            throw new InputException(
                    Sources.name(mesh.layout.sheets.get(0).file().file()),
                    Message.of("pipeline.nothingRisesAbove"),
                    Message.of("pipeline.giveSurfaceModel"));
        }
        Terrain terrain = mesh.terrain();
        writers.terrain().accept(mesh.layout.system, terrain);
        MeshObjects.each(mesh, false, object -> {
            count++;
            writers.buildings().add(Arrival.of(object));
        });
        writers.buildings().finish();
        writers.mesh().accept(mesh);
        return new City(mesh.layout.system, terrain, mesh.notes(), new Summary(0, count, 0, 0, 0, 0, Map.of()));
    }

    private void read(ModelFiles models) {
        Supplier<CoverWork> cover = writers.ground();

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
                    writers.buildings().add(new Arrival(building, null, defect, models.images()));
                },
                ground::addRelief,
                cover == null
                        ? null
                        : object -> {
                            cover.get().add(object);
                            if (!delivery.hasSurvey()) {
                                ground.add(object);
                            }
                        },
                progress);
        if (cover != null) {
            models.layers().ifPresent(layers -> cover.get().addAll(layers.cover()));
        }
        notes.addAll(models.notes());
    }

    private OfficialTerrain official(CoordinateSystem system) {
        return new OfficialTerrain(delivery.terrains, Systems.chosen(options.crs()), system);
    }

    private Terrain refined(CoordinateSystem system, Terrain surveyed) {
        OfficialTerrain official = official(system);
        if (official.isEmpty()) {
            return surveyed;
        }
        progress.report(Message.of("pipeline.makingTerrain"), 0, 0);
        return ground.around(official, surveyed, notes);
    }

    /** Lets the models' buildings in first, and then those of the survey that no model has. */
    private LayerWriters besideModels() {
        return writers.withTerrain((system, terrain) -> {
                    writers.terrain().accept(system, terrain);
                    if (!delivery.models.isEmpty()) {
                        try (ModelFiles models = new ModelFiles(delivery.models, options.crs(), system)) {
                            read(models);
                        }
                    }
                })
                .withPreview(pending -> {
                    pending.leaveOut(this::isModelled);
                    writers.preview().accept(pending);
                })
                .withBuildings(writers.buildings().only(arrival -> !isModelled(arrival.building())));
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
