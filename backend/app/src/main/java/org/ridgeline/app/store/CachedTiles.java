package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.cache.TileCache;

/** Removes a dataset's tiles from the caches. Their keys begin with its id. */
@Singleton
public final class CachedTiles {
    private final TileCache cache;
    private final DataFolder data;

    CachedTiles(TileCache cache, Settings settings) {
        this.cache = cache;
        data = settings.data();
    }

    /** Also from the folders of the other servers that share the data folder, or once did. */
    public void erase(Dataset dataset) {
        cache.erase(dataset.id());
        data.tileCaches().forEach(folder -> TileCache.eraseIn(folder, dataset.id()));
    }
}
