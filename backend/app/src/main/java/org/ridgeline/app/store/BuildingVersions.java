package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.geometry.Bounds;

/** The stored versions of buildings, as tiles need them: all of a revision by place, and then a few by their row. */
@Singleton
public final class BuildingVersions {
    private static final int ENTRIES_PER_PAGE = 20_000;
    private static final int BUILDINGS_PER_PAGE = 2000;

    private final Transactions transactions;

    private final ImageStore pictures;

    BuildingVersions(Transactions transactions, ImageStore pictures) {
        this.pictures = pictures;
        this.transactions = transactions;
    }

    /** The dataset's current revision. The buildings come with all their attributes. */
    public BuildingLayer of(Dataset dataset) {
        return at(dataset, dataset.model().number(), dataset.model().textured());
    }

    /** The revision that a writer has completed, but not yet committed. */
    public BuildingLayer of(Dataset dataset, RevisionWriter writer) {
        return at(dataset, writer.number(), true);
    }

    private BuildingLayer at(Dataset dataset, int revision, boolean textured) {
        return new BuildingLayer() {
            @Override
            public List<Entry> index() {
                List<Entry> entries = entries(dataset, revision);
                // While an import runs, a block may give way to its building between two pages.
                return dataset.isImported()
                        ? entries
                        : List.copyOf(entries.stream()
                                .collect(Collectors.toMap(Entry::id, entry -> entry, (block, building) -> building))
                                .values());
            }

            @Override
            public Images images() {
                return pictures.of(dataset);
            }

            @Override
            public boolean mayBeTextured() {
                return textured;
            }

            @Override
            public List<Building> load(List<Entry> entries) {
                return buildings(entries);
            }
        };
    }

    private List<BuildingLayer.Entry> entries(Dataset dataset, int revision) {
        List<BuildingLayer.Entry> entries = new ArrayList<>();
        for (int count = ENTRIES_PER_PAGE; count == ENTRIES_PER_PAGE; ) {
            long after = entries.isEmpty()
                    ? Long.MIN_VALUE
                    : entries.get(entries.size() - 1).version();
            List<Object[]> rows = await(transactions.read(session -> session.createNativeQuery(
                            "select id, building_id, min_x, min_y, min_z, max_x, max_y, max_z from building_version"
                                    + " where dataset_id = :dataset and id > :after and min_x is not null"
                                    + " and first_revision <= :revision"
                                    + " and (end_revision is null or end_revision > :revision)"
                                    + " order by id limit " + ENTRIES_PER_PAGE,
                            Object[].class)
                    .setParameter("dataset", dataset.id())
                    .setParameter("after", after)
                    .setParameter("revision", revision)
                    .getResultList()));
            rows.forEach(row -> entries.add(entry(row)));
            count = rows.size();
        }
        return entries;
    }

    private static BuildingLayer.Entry entry(Object[] row) {
        Bounds box = new Bounds(
                (double) row[2], (double) row[3], (double) row[4], (double) row[5], (double) row[6], (double) row[7]);
        return new BuildingLayer.Entry((String) row[1], (long) row[0], box);
    }

    private List<Building> buildings(List<BuildingLayer.Entry> entries) {
        List<Building> buildings = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += BUILDINGS_PER_PAGE) {
            // One parameter for any number of rows, so that the statement is prepared once.
            String ids = entries.subList(from, Math.min(entries.size(), from + BUILDINGS_PER_PAGE)).stream()
                    .map(entry -> Long.toString(entry.version()))
                    .collect(Collectors.joining(","));
            List<Object[]> rows = await(transactions.read(session -> session.createNativeQuery(
                            "select id, content from building_version"
                                    + " where id = any(cast(string_to_array(:ids, ',') as bigint[]))",
                            Object[].class)
                    .setParameter("ids", ids)
                    .getResultList()));
            rows.forEach(row -> buildings.add(BuildingCodec.decode((byte[]) row[1])));
        }
        return buildings;
    }
}
