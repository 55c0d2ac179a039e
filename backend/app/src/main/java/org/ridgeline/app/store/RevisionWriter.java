package org.ridgeline.app.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.geometry.Bounds;

/**
 * Writes a dataset's first revision as its buildings arrive. Nobody sees them until {@link #commit}, and what an
 * interrupted writer left is removed by the next.
 */
public final class RevisionWriter {
    /** The number of the revision that is written. */
    public static final int NUMBER = 1;

    private static final int BATCH = 500;

    private final Transactions transactions;
    private final DatasetStore datasets;
    private final String dataset;

    private final List<BuildingRow> pending = new ArrayList<>();
    private final Set<Integer> lods = new TreeSet<>();
    private final Set<String> attributes = new TreeSet<>();
    private final Map<String, Integer> quality = new LinkedHashMap<>();
    private final DoubleStream.Builder fits = DoubleStream.builder();
    private Bounds bounds = Bounds.EMPTY;
    private Bounds standing = Bounds.EMPTY;
    private int count;

    RevisionWriter(Transactions transactions, DatasetStore datasets, String dataset) {
        this.transactions = transactions;
        this.datasets = datasets;
        this.dataset = dataset;
        for (Quality grade : Quality.values()) {
            quality.put(grade.label(), 0);
        }
        transactions.run(session -> session.createMutationQuery("delete BuildingRow where datasetId = :id"
                        + " and firstRevision > (select d.revision from DatasetRow d where d.id = :id)")
                .setParameter("id", dataset)
                .executeUpdate());
    }

    public synchronized void add(Building building) {
        Bounds box = building.bounds();
        pending.add(BuildingRow.of(dataset, NUMBER, building, box));
        count++;
        bounds = bounds.union(box);
        if (box.maxZ() > box.minZ()) {
            standing = standing.union(box);
        }
        attributes.addAll(building.attributes().keySet());
        building.parts().forEach(part -> part.shapes().keySet().forEach(lod -> lods.add(lod.level())));
        Assessment assessment = building.assessment();
        if (assessment != null) {
            quality.merge(assessment.quality().label(), 1, Integer::sum);
            if (assessment.rmse() != null) {
                fits.add(assessment.rmse());
            }
        }
        if (pending.size() == BATCH) {
            flush();
        }
    }

    /** Around the buildings so far that have a height, or else around all: outlines may lie far from the survey. */
    public synchronized Bounds bounds() {
        return standing.isEmpty() ? bounds : standing;
    }

    public synchronized void commit(String crs, Revision.Extent extent, String timeZone, List<String> notes) {
        flush();
        // Without statistics, the planner reads a new city through the wrong index.
        transactions.run(
                session -> session.createNativeQuery("analyze building_version").executeUpdate());
        double[] sorted = fits.build().sorted().toArray();
        datasets.commit(
                dataset,
                new Revision(
                        NUMBER,
                        crs,
                        bounds,
                        extent,
                        timeZone,
                        count,
                        List.copyOf(lods),
                        quality,
                        sorted.length == 0 ? null : sorted[sorted.length / 2],
                        List.copyOf(attributes),
                        notes));
    }

    private void flush() {
        if (!pending.isEmpty()) {
            transactions.run(session -> session.insertAll(BATCH, pending.toArray()));
            pending.clear();
        }
    }
}
