package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * Makes a revision in which one building has another version. Unlike a {@link RevisionWriter} it decodes no other building,
 * unless this one has lost something that it may have been the last to have.
 */
@Singleton
public final class Amendments {
    /** Two versions of a building, what is wrong with the geometry of the later as a clause, and how that is recorded. */
    public record Change(
            Building before,
            Building after,
            @Nullable Message defect,
            Cause cause,
            History.Release release,
            EditLog.Note note) {}

    private static final int BUILDINGS_PER_PAGE = 100;

    private final Transactions transactions;
    private final Rows rows;
    private final History history;
    private final BuildingStore buildings;

    Amendments(Transactions transactions, Rows rows, History history, BuildingStore buildings) {
        this.transactions = transactions;
        this.rows = rows;
        this.history = history;
        this.buildings = buildings;
    }

    /** The median is that of the new revision, and {@code onGlobe} gives a box's extent. */
    public void commit(
            Dataset dataset, Change change, Function<Bounds, Revision.Extent> onGlobe, @Nullable Double medianRmse) {
        Revision last = dataset.model();
        int number = last.number() + 1;
        Building building = change.after;
        boolean wasFaulty =
                last.defects() > 0 && buildings.defect(dataset, building.id()).isPresent();
        store(dataset, number, change);
        Map<String, Integer> quality = new LinkedHashMap<>(last.quality());
        Optional.ofNullable(change.before.assessment())
                .ifPresent(old -> quality.merge(old.quality().label(), -1, Integer::sum));
        Optional.ofNullable(building.assessment())
                .ifPresent(now -> quality.merge(now.quality().label(), 1, Integer::sum));
        Bounds bounds = boxAround(dataset, "min_x is not null").orElse(last.bounds());
        history.commit(
                dataset.id(),
                new Revision(
                        number,
                        last.crs(),
                        bounds,
                        onGlobe.apply(boxAround(dataset, "max_z > min_z").orElse(bounds)),
                        last.timeZone(),
                        last.buildings(),
                        amended(
                                dataset,
                                change,
                                last.lods(),
                                any -> any.lods().stream().map(Lod::level).toList()),
                        quality,
                        medianRmse,
                        amended(dataset, change, last.attributes(), Building::attributeNames),
                        last.notes(),
                        last.defects() + (change.defect == null ? 0 : 1) - (wasFaulty ? 1 : 0),
                        amended(
                                        dataset,
                                        change,
                                        List.of(last.textured()),
                                        any -> any.isTextured() ? List.of(true) : List.of())
                                .contains(true),
                        new Revision.Changes(0, 1, 0, last.buildings() - 1),
                        null),
                change.cause,
                change.release,
                change.note);
    }

    private void store(Dataset dataset, int number, Change change) {
        BuildingRow row = BuildingRow.of(dataset.id(), number, change.after, change.after.bounds());
        row.defect = change.defect == null ? null : Transactions.storable(change.defect);
        // An undo brings an earlier version back, and with it the shape that its textures were made for.
        row.plainDigest = change.after.isTextured() ? plainDigest(row) : null;
        PendingVersions versions = new PendingVersions(transactions, dataset, number);
        versions.stored(Set.of(row.buildingId)).forEach(before -> versions.end(before.id));
        versions.add(row);
        versions.flush();
    }

    /** The traits that occur among the buildings after a change, in order. */
    private <T extends Comparable<T>> List<T> amended(
            Dataset dataset, Change change, List<T> known, Function<Building, Collection<T>> traits) {
        Set<T> lost = new HashSet<>(traits.apply(change.before));
        lost.removeAll(traits.apply(change.after));
        if (!lost.isEmpty()) {
            buildings
                    .rows(dataset, "content", BUILDINGS_PER_PAGE)
                    .takeWhile(row -> !lost.isEmpty())
                    .map(row -> BuildingCodec.decode((byte[]) row[1]))
                    .filter(other -> !other.id().equals(change.after.id()))
                    .forEach(other -> lost.removeAll(traits.apply(other)));
        }
        return Stream.concat(known.stream(), traits.apply(change.after).stream())
                .filter(trait -> !lost.contains(trait))
                .distinct()
                .sorted()
                .toList();
    }

    /** Around the sound buildings of the revision that is being written, as far as they meet a condition. */
    private Optional<Bounds> boxAround(Dataset dataset, String condition) {
        return await(rows.selectSql(
                        "select min(min_x) as west, min(min_y) as south, min(min_z) as low, max(max_x) as east, max(max_y) as north, max(max_z) as high"
                                + " from building_version where dataset_id = ?1 and end_revision is null and "
                                + condition
                                + " and greatest(max_x - min_x, max_y - min_y, max_z - min_z) <= " + Building.LARGEST
                                + " having count(*) > 0",
                        dataset.id()))
                .stream()
                .findFirst()
                .map(box -> new Bounds(
                        (double) box[0], (double) box[1], (double) box[2], (double) box[3], (double) box[4], (double)
                                box[5]));
    }

    private @Nullable String plainDigest(BuildingRow row) {
        return await(transactions.run(session -> session.createSelectionQuery(
                        "select max(plainDigest) from BuildingRow where datasetId = ?1 and buildingId = ?2 and content = ?3",
                        String.class)
                .setParameter(1, row.datasetId)
                .setParameter(2, row.buildingId)
                .setParameter(3, row.content)
                .getSingleResultOrNull()));
    }
}
