package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.ridgeline.model.crs.CoordinateSystem;

/** The datasets' coordinate systems. Looking one up takes longer than most requests do, and a server has few. */
public final class DatasetSystems {
    private static final Cache<String, CoordinateSystem> PARSED =
            Caffeine.newBuilder().maximumSize(32).build();

    private DatasetSystems() {}

    public static CoordinateSystem of(Dataset dataset) {
        return PARSED.get(dataset.model().crs(), CoordinateSystem::parse);
    }
}
