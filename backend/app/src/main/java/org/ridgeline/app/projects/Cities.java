package org.ridgeline.app.projects;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;

/** Stored datasets as cities that rays can be cast in. The last few stay loaded. */
@Singleton
public final class Cities {
    private final CityStore store;
    private final Cache<String, CityScenes> loaded =
            Caffeine.newBuilder().maximumSize(3).build();

    Cities(CityStore store) {
        this.store = store;
    }

    /** At the dataset's revision. */
    public CityScenes of(Dataset dataset) {
        return loaded.get(
                dataset.contentKey(), key -> new CityScenes(store.of(dataset, BuildingStore.Attributes.PUBLIC)));
    }
}
