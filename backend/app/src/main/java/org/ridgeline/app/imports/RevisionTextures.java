package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.ImageStore;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.texturing.Imagery;
import org.ridgeline.pipeline.texturing.PictureFolder;
import org.ridgeline.pipeline.texturing.Texturing;
import org.ridgeline.texture.Texturer;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.ground.GroundWriter;

/** Textures the buildings and the ground of a revision that is being written. */
@Singleton
final class RevisionTextures {
    private static final int BATCH = 200;

    private final CityStore cities;
    private final TerrainStore terrains;
    private final ImageStore images;
    private final Settings settings;

    RevisionTextures(CityStore cities, TerrainStore terrains, ImageStore images, Settings settings) {
        this.cities = cities;
        this.terrains = terrains;
        this.images = images;
        this.settings = settings;
    }

    /** Call this once the writer is complete. Of the {@code wanted} buildings, by id, those that change get a new version. */
    Texturer.Tally buildings(
            Dataset dataset,
            RevisionWriter writer,
            CoordinateSystem system,
            Terrain terrain,
            Imagery imagery,
            Predicate<String> wanted,
            Progress progress) {

        List<Building> pending = new ArrayList<>();
        try (PictureFolder pictures = new PictureFolder()) {
            Texturer.Tally tally = new Texturing(cities.of(dataset, writer, system, terrain), imagery)
                    .run(wanted, pictures, settings.threads(), progress, building -> {
                        images.keep(dataset, building, pictures);
                        pending.add(building);
                        if (pending.size() == BATCH) {
                            writer.retexture(pending);
                            pending.clear();
                        }
                    });
            if (!pending.isEmpty()) {
                writer.retexture(pending);
            }
            return tally;
        }
    }

    /** Call this once the revision's terrain is stored. Tells whether any of it was shown. */
    boolean ground(
            Dataset dataset,
            int revision,
            CoordinateSystem system,
            Terrain terrain,
            Imagery imagery,
            Progress progress) {
        return !imagery.overheads().isEmpty()
                && new GroundWriter(
                                imagery.overheads(),
                                new Georeference(system),
                                terrains.pictures(dataset),
                                terrains.pictureFolder(dataset, revision))
                        .write(terrain.bounds().envelope(), settings.threads(), progress);
    }

    /** A note on what was textured, or nothing if the pictures show neither buildings nor ground. */
    Optional<Message> apply(
            Dataset dataset,
            RevisionWriter writer,
            CoordinateSystem system,
            Terrain terrain,
            Imagery imagery,
            Progress progress) {
        Texturer.Tally tally = buildings(dataset, writer, system, terrain, imagery, id -> true, progress);
        boolean draped = ground(dataset, writer.number(), system, terrain, imagery, progress);
        return Optional.of(Texturing.describe(tally)).filter(note -> draped || !tally.isEmpty());
    }
}
