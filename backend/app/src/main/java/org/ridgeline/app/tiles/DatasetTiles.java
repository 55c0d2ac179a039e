package org.ridgeline.app.tiles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.tiles.buildings.BuildingSource;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** Connects the tile makers to the store, and keeps those of the revisions that people are looking at. */
@Singleton
final class DatasetTiles {
    private static final int REVISIONS_KEPT = 8;
    private static final Duration KEPT_IDLE = Duration.ofMinutes(30);

    private final BuildingStore store;
    private final TerrainStore terrains;
    private final Cache<String, BuildingTiles> buildingTiles = recentlyUsed();
    private final Cache<String, TerrainTiles> terrainTiles = recentlyUsed();

    DatasetTiles(BuildingStore store, TerrainStore terrains) {
        this.store = store;
        this.terrains = terrains;
    }

    BuildingTiles buildings(Dataset dataset) {
        return buildingTiles.get(
                dataset.contentKey(),
                key -> new BuildingTiles(new Stored(store, dataset), terrains.of(dataset), georeference(dataset)));
    }

    TerrainTiles terrain(Dataset dataset) {
        return terrainTiles.get(
                dataset.contentKey(), key -> new TerrainTiles(terrains.of(dataset), georeference(dataset)));
    }

    private static Georeference georeference(Dataset dataset) {
        return new Georeference(CoordinateSystem.parse(dataset.model().crs()));
    }

    private static <T> Cache<String, T> recentlyUsed() {
        return Caffeine.newBuilder()
                .maximumSize(REVISIONS_KEPT)
                .expireAfterAccess(KEPT_IDLE)
                .build();
    }

    private record Stored(BuildingStore store, Dataset dataset) implements BuildingSource {
        @Override
        public List<Entry> index() {
            return store.index(dataset).stream()
                    .map(box -> new Entry(box.id(), box.bounds()))
                    .toList();
        }

        @Override
        public List<Building> load(List<Entry> entries) {
            return store.byIds(dataset, entries.stream().map(Entry::id).toList());
        }
    }
}
