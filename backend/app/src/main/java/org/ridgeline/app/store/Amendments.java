package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;

/**
 * Makes a revision in which one building has another version. Unlike a {@link RevisionWriter} it reads no other building,
 * so its cost hardly grows with the city. The summary is the last one's, amended: its boxes and lists only grow.
 */
@Singleton
public final class Amendments {
    /** Two versions of a building, and what is wrong with the geometry of the later, as a clause. */
    public record Change(
            Building before, Building after, @Nullable String defect) {}

    private final Transactions transactions;
    private final DatasetStore datasets;
    private final BuildingStore buildings;

    Amendments(Transactions transactions, DatasetStore datasets, BuildingStore buildings) {
        this.transactions = transactions;
        this.datasets = datasets;
        this.buildings = buildings;
    }

    /** The extent and the median are those of the new revision. */
    public void commit(
            Dataset dataset, Change change, EditLog.Note note, Revision.Extent extent, @Nullable Double medianRmse) {
        Revision last = dataset.model();
        int number = last.number() + 1;
        Building building = change.after;
        boolean wasFaulty =
                last.defects() > 0 && buildings.defect(dataset, building.id()).isPresent();
        BuildingRow row = BuildingRow.of(dataset.id(), number, building, building.bounds());
        row.defect = change.defect;
        // An undo brings an earlier version back, and with it the shape that its textures were made for.
        row.plainDigest = building.isTextured() ? plainDigest(row) : null;
        RevisionWriter.discard(transactions, dataset, number);
        transactions.run(session -> session.createNativeQuery(
                        "update building_version set end_revision = :number where dataset_id = :dataset and building_id = :id and end_revision is null")
                .setParameter("number", number)
                .setParameter("dataset", dataset.id())
                .setParameter("id", row.buildingId)
                .executeUpdate()
                .chain(() -> session.insert(row)));

        Map<String, Integer> quality = new LinkedHashMap<>(last.quality());
        Optional.ofNullable(change.before.assessment())
                .ifPresent(old -> quality.merge(old.quality().label(), -1, Integer::sum));
        Optional.ofNullable(building.assessment())
                .ifPresent(now -> quality.merge(now.quality().label(), 1, Integer::sum));
        datasets.commit(
                dataset.id(),
                new Revision(
                        number,
                        last.crs(),
                        Building.isOversized(building.bounds())
                                ? last.bounds()
                                : last.bounds().union(building.bounds()),
                        extent,
                        last.timeZone(),
                        last.buildings(),
                        Stream.concat(
                                        last.lods().stream(),
                                        building.lods().stream().map(Lod::level))
                                .distinct()
                                .sorted()
                                .toList(),
                        quality,
                        medianRmse,
                        Stream.concat(last.attributes().stream(), building.attributeNames().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        last.notes(),
                        last.defects() + (change.defect == null ? 0 : 1) - (wasFaulty ? 1 : 0),
                        last.textured() || building.isTextured(),
                        new Revision.Changes(0, 1, 0, last.buildings() - 1),
                        null),
                note);
    }

    private @Nullable String plainDigest(BuildingRow row) {
        return transactions.run(session -> session.createSelectionQuery(
                        "select max(plainDigest) from BuildingRow where datasetId = ?1 and buildingId = ?2 and content = ?3",
                        String.class)
                .setParameter(1, row.datasetId)
                .setParameter(2, row.buildingId)
                .setParameter(3, row.content)
                .getSingleResultOrNull());
    }
}
