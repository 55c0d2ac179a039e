package org.ridgeline.app.projects;

import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.planning.StudyInputFiles;

/** The land that the pages draw beyond a dataset's terrain, from its planning files of the kind {@code horizon}. */
@Singleton
public final class WiderTerrains {
    private static final Logger LOG = Logger.getLogger(WiderTerrains.class);
    private static final int TERRAINS_KEPT = 4;

    private record Key(String file, String crs, Envelope extent) {}

    private final PlanningFiles files;
    private final Cache<Key, Optional<Terrain>> loaded = Caffeine.newBuilder()
            .maximumSize(TERRAINS_KEPT)
            .expireAfterAccess(Duration.ofMinutes(30))
            .build();

    WiderTerrains(PlanningFiles files) {
        this.files = files;
    }

    /** The id of the file that is drawn. */
    public Optional<String> newest(Dataset dataset) {
        return await(files.newestHorizon(dataset));
    }

    /** Whether {@link #newest} has just given this, and nothing has changed since. This never blocks. */
    public boolean isStillNewest(Dataset dataset, Optional<String> file) {
        return files.peekNewestHorizon(dataset).filter(file::equals).isPresent();
    }

    /** Nothing if the file no longer reaches the city, as after its coordinate system was corrected. */
    public Optional<Terrain> read(Dataset dataset, String file) {
        return loaded.get(
                new Key(file, dataset.model().crs(), dataset.model().bounds().envelope()), key -> {
                    try {
                        return Optional.of(StudyInputFiles.widerTerrain(
                                files.path(dataset, file), CoordinateSystem.parse(key.crs()), key.extent()));
                    } catch (InputException unfit) {
                        LOG.warnf("The wider terrain of %s is not drawn: %s", dataset.id(), unfit.getMessage());
                        return Optional.empty();
                    }
                });
    }
}
