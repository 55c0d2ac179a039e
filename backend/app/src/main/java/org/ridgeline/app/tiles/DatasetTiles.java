package org.ridgeline.app.tiles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.ridgeline.analysis.rules.AssumedStoreys;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Precedence;
import org.ridgeline.app.openings.OpeningDue;
import org.ridgeline.app.projects.WiderTerrains;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.cache.TileCache;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.Illustration;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.buildings.SharedCache;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** Connects the tile makers to the store, and keeps those of the revisions that people are looking at. */
@Singleton
final class DatasetTiles {
    private static final int REVISIONS_KEPT = 8;
    private static final Duration KEPT_IDLE = Duration.ofMinutes(30);
    /** What the index takes for a building, and the share of the heap that all indexes may take. */
    private static final int BYTES_PER_BUILDING = 200;

    private static final int HEAP_SHARE = 4;
    private static final int MOST_WAITING = 56;

    private final CityStore cities;
    private final WiderTerrains widerTerrains;
    private final TileCache cache;
    private final MeshStore meshes;
    private final Precedence precedence;
    private final Cache<String, TerrainTiles> terrainTiles = Caffeine.newBuilder()
            .maximumSize(REVISIONS_KEPT)
            .expireAfterAccess(KEPT_IDLE)
            .build();
    private final Cache<String, Indexed> buildingTiles;

    /** Full detail never waits behind the queue of slow generalised tiles. */
    private final Bulkhead fullDetail;

    private final Bulkhead generalised;

    /** Both take turns at the cores, in the order in which they come. More threads would only crowd out the short requests. */
    private final Bulkhead cores;

    private record Indexed(BuildingTiles tiles, int buildings) {}

    DatasetTiles(
            CityStore cities,
            WiderTerrains widerTerrains,
            TileCache cache,
            Settings settings,
            Precedence precedence,
            MeshStore meshes) {
        this.meshes = meshes;
        this.widerTerrains = widerTerrains;
        this.precedence = precedence;
        this.cities = cities;
        this.cache = cache;
        fullDetail = new Bulkhead(Message.of("server.makingTiles"), settings.threads(), MOST_WAITING);
        generalised = new Bulkhead(Message.of("server.makingTiles"), settings.threads(), MOST_WAITING);
        cores = new Bulkhead(Message.of("server.makingTiles"), Math.max(2, settings.threads()), settings.threads());
        int most = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / HEAP_SHARE / BYTES_PER_BUILDING);
        buildingTiles = Caffeine.newBuilder()
                .maximumWeight(most)
                .weigher(
                        (String key, Indexed kept) -> Math.max(most / REVISIONS_KEPT, Math.min(most, kept.buildings())))
                .expireAfterAccess(KEPT_IDLE)
                .build();
    }

    BuildingTiles buildings(Dataset dataset) {
        return buildingTiles.get(dataset.contentKey(), key -> index(dataset)).tiles();
    }

    /** A mesh's tiles are all made by its import. */
    void prepare(@Observes OpeningDue due) {
        if (!meshes.has(due.dataset())) {
            due.attempt(() -> {
                BuildingTiles tiles = buildings(due.dataset());
                tiles.opening().forEach((rung, cells) -> {
                    for (Cell cell : cells) {
                        due.attempt(() -> inTurn(rung, () -> tiles.tile(cell, Detail.at(rung))));
                    }
                });
            });
        }
    }

    /** {@code wider} is the id of the file that continues the terrain. */
    TerrainTiles terrain(Dataset dataset, Optional<String> wider) {
        return terrainTiles.get(dataset.contentKey() + wider.orElse(""), key -> {
            CityModel city = city(dataset);
            return new TerrainTiles(
                    city.terrain().orElseThrow(),
                    wider.flatMap(file -> widerTerrains.read(dataset, file)).orElse(null),
                    city.cover(),
                    georeference(dataset));
        });
    }

    byte[] credited(Dataset dataset, byte[] tileset) {
        return TilesetWriter.credited(tileset, cities.credits(dataset));
    }

    /** Runs work for a rung when its turn comes, or refuses with 503 if too much is waiting. */
    <T> T inTurn(ScaleLevel rung, Supplier<T> work) {
        return (rung == ScaleLevel.FULL ? fullDetail : generalised).run(() -> cores.run(() -> precedence.after(work)));
    }

    private Indexed index(Dataset dataset) {
        SharedCache memo = (key, maker) -> cache.get(dataset.id() + "/" + key, maker);
        return new Indexed(
                new BuildingTiles(
                        city(dataset), memo, new Illustration(AssumedStoreys.PLAN, dataset.publicAttributes())),
                dataset.model().buildings());
    }

    /** Generalisation goes by attributes that no tile shows. */
    private CityModel city(Dataset dataset) {
        return cities.of(dataset, BuildingStore.Attributes.ALL);
    }

    static Georeference georeference(Dataset dataset) {
        return new Georeference(CoordinateSystem.parse(dataset.model().crs()));
    }
}
