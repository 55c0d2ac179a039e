package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.app.store.Revision;
import org.ridgeline.app.store.RevisionFiles;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.texturing.Texturing;

/** Makes a revision of pictures and maps that come by themselves. */
@Singleton
final class RevisionDressing {
    private static final Logger LOG = Logger.getLogger(RevisionDressing.class);

    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final MeshStore meshes;
    private final RevisionFiles revisionFiles;
    private final DatasetFiles files;
    private final RevisionTextures textures;
    private final RevisionCover cover;
    private final Settings settings;

    RevisionDressing(
            BuildingStore buildings,
            TerrainStore terrains,
            MeshStore meshes,
            RevisionFiles revisionFiles,
            DatasetFiles files,
            RevisionTextures textures,
            RevisionCover cover,
            Settings settings) {
        this.buildings = buildings;
        this.terrains = terrains;
        this.meshes = meshes;
        this.revisionFiles = revisionFiles;
        this.files = files;
        this.textures = textures;
        this.cover = cover;
        this.settings = settings;
    }

    /** They leave the buildings in place, whatever the mode, unless they renew a {@code town}. */
    void run(Dataset dataset, Delivery delivery, Optional<MappedTown> town, Progress progress) throws IOException {
        Revision before = dataset.model();
        if (delivery.hasImagery() && meshes.has(dataset)) {
            throw new InputException(
                    dataset.name(), Message.of("admin.meshTexturedMade"), Message.of("admin.deliverOrthophotoSurface"));
        }
        CoordinateSystem system = CoordinateSystem.parse(before.crs());
        Terrain terrain = town.map(mapped -> mapped.newer().terrain).orElseGet(() -> terrains.of(dataset));
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        revisionFiles.clear(dataset, writer.number());
        List<Message> notes = new ArrayList<>(before.notes());
        town.ifPresent(mapped -> mapped.renew(writer, settings.threads(), notes, progress));
        Bounds core = writer.complete();
        if (core.isEmpty()) {
            writer.showOnly(before.bounds());
        }
        if (!delivery.isDressing()) {
            terrains.write(dataset, writer.number(), terrain);
        }
        String crs = DatasetFiles.next(dataset).crs();
        if (delivery.isMapAlone()) {
            try (CoverWork work = new CoverWork(system)) {
                GroundCover sources = cover.write(
                        dataset,
                        writer,
                        true,
                        work,
                        terrain,
                        system,
                        delivery.maps(system, crs, notes, progress),
                        progress);
                cover.plant(dataset, writer.number(), meshes.has(dataset) ? GroundCover.NONE : sources, terrain);
            }
        }
        if (delivery.hasImagery()) {
            notes.removeIf(Texturing::isDescription);
            notes.add(textures.apply(dataset, writer, system, terrain, delivery.imagery(system, crs, terrain), progress)
                    .orElseThrow(() -> delivery.missed(system, before.bounds())));
        }
        files.noteDelivered(dataset, true);
        writer.commit(
                new RevisionWriter.Place(
                        before.crs(), town.isPresent() ? Extents.of(core, system) : before.extent(), before.timeZone()),
                notes.stream().distinct().toList(),
                Cause.of(delivery.isMapAlone() ? Cause.Kind.MAPS : Cause.Kind.TEXTURES));
        LOG.infof("%s: revision %d is ready", dataset.id(), writer.number());
    }
}
