package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.city.Building;

/** Erases a photo from a dataset: from the textures of all its revisions, from its pictures, and from its cached tiles. */
@Singleton
public final class Withdrawals {
    /** The first and the last revision in which a photo was on some buildings. It is stored as JSON. */
    public record Span(int first, int last, List<String> buildings) {}

    private final DataFolder data;
    private final Transactions transactions;
    private final Rows rows;
    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final ImageStore images;
    private final CachedTiles tiles;

    Withdrawals(
            Settings settings,
            Transactions transactions,
            Rows rows,
            DatasetStore datasets,
            BuildingStore buildings,
            ImageStore images,
            CachedTiles tiles) {
        data = settings.data();
        this.transactions = transactions;
        this.rows = rows;
        this.datasets = datasets;
        this.buildings = buildings;
        this.images = images;
        this.tiles = tiles;
    }

    /** Returns the buildings whose textures in the span's last revision have changed. Call it in the dataset's turn. */
    public List<Building> erase(Dataset dataset, Span span) {
        List<Building> changed = new ArrayList<>();
        List<BuildingRow> rewritten = new ArrayList<>();
        Set<String> tainted = new HashSet<>();
        Set<String> used = new HashSet<>();
        for (String id : span.buildings) {
            TextureErasure erasure = new TextureErasure();
            for (BuildingRow row : await(rows.all(
                    BuildingRow.class,
                    "where datasetId = ?1 and buildingId = ?2 order by firstRevision, id",
                    dataset.id(),
                    id))) {
                Building version = BuildingCodec.decode(row.content);
                Optional<Building> clean = Optional.empty();
                if (row.firstRevision < span.first) {
                    erasure.before(version);
                } else if (row.firstRevision <= span.last) {
                    clean = erasure.since(version);
                }
                clean.ifPresent(building -> {
                    row.content = BuildingCodec.encode(building);
                    rewritten.add(row);
                    if (row.endRevision == null || row.endRevision > span.last) {
                        changed.add(building);
                    }
                });
                used.addAll(ImageStore.namesIn(clean.orElse(version)));
            }
            tainted.addAll(erasure.tainted());
        }
        // The pictures go first: after a crash, the versions that name them tell the next attempt what is left to do.
        images.delete(dataset, tainted, used);
        replace(dataset, rewritten);
        tiles.erase(dataset);
        return changed;
    }

    /** Erases the photos that a data folder lists as taken off, and yet holds in earlier revisions. */
    public void eraseListed(Dataset dataset) {
        Path list = data.dataset(dataset.id()).resolve("withdrawn-textures.json");
        try {
            if (Files.exists(list)) {
                for (Span span : StoredJson.read(Files.readString(list), Span[].class)) {
                    erase(dataset, span);
                }
                Files.deleteIfExists(list);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a revision has this building as it is, but for its looks and attributes. */
    public boolean hadShape(Dataset dataset, Building building, int revision) {
        return await(datasets.at(dataset, revision))
                .flatMap(then -> buildings.find(then, building.id(), BuildingStore.Attributes.ALL))
                .filter(then -> TextureErasure.shapeOf(then).equals(TextureErasure.shapeOf(building)))
                .isPresent();
    }

    /** The rows get new ids, and the dataset a new content key, because tiles are known by those. */
    private void replace(Dataset dataset, List<BuildingRow> rewritten) {
        await(transactions.run(session -> {
            Uni<?> done = session.createMutationQuery("update DatasetRow set erasures = erasures + 1 where id = ?1")
                    .setParameter(1, dataset.id())
                    .executeUpdate();
            for (BuildingRow row : rewritten) {
                done = done.call(() -> session.createNativeQuery(
                                "update building_version set id = nextval('building_version_id'), content = :content where id = :id")
                        .setParameter("content", row.content)
                        .setParameter("id", row.id)
                        .executeUpdate());
            }
            return done;
        }));
        datasets.forget(dataset.id());
    }
}
