package org.ridgeline.app.datasets;

import static org.ridgeline.app.store.Unis.await;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.store.CachedTiles;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Deletes datasets, and tells beforehand what would go with one. */
@Singleton
@CheckReturnValue
final class Deletions {
    /**
     * What deleting a dataset would do.
     *
     * @param publishedConsultations while there are any, it cannot be deleted
     * @param counts of all that would go, by kind
     */
    record Deletion(long publishedConsultations, Map<String, Long> counts) {}

    private static final String OWN = " where dataset_id = ?1";
    private static final String CONSULTED = " where consultation_id in (select id from consultation" + OWN + ")";
    private static final String PUBLISHED = "published";

    /** A row for each vote. Those by code are stored only as counts. */
    private static final String VOTES = "(select consultation_id from consultation_vote union all"
            + " select consultation_id from consultation_count, generate_series(1, votes)) as cast_votes";

    /** Each kind's name, and the rows that are of it. */
    private static final List<Map.Entry<String, String>> KINDS = List.of(
            Map.entry(PUBLISHED, "consultation" + OWN + " and published"),
            Map.entry("revisions", "dataset_revision" + OWN),
            Map.entry("edits", "building_edit" + OWN + " and end_revision is null"),
            Map.entry("consultations", "consultation" + OWN),
            Map.entry("votes", VOTES + CONSULTED),
            Map.entry("comments", "consultation_comment" + CONSULTED),
            Map.entry("statements", "statement" + CONSULTED + " and not erased"),
            Map.entry("codes", "consultation_code" + CONSULTED),
            Map.entry("documents", "consultation_document" + CONSULTED),
            Map.entry("tours", "exhibit" + OWN + " and kind = 'tour'"),
            Map.entry("places", "exhibit" + OWN + " and kind = 'place'"),
            Map.entry("pictures", "exhibit_picture" + OWN),
            Map.entry("projects", "project" + OWN),
            Map.entry("variants", "variant where project_id in (select id from project" + OWN + ")"),
            Map.entry("results", "analysis" + OWN),
            Map.entry("planningFiles", "planning_file" + OWN),
            Map.entry("photos", "street_photo" + OWN),
            Map.entry("flights", "flight" + OWN));

    private final Rows rows;
    private final DatasetStore store;
    private final JobRunner runner;
    private final CachedTiles tiles;

    Deletions(Rows rows, DatasetStore store, JobRunner runner, CachedTiles tiles) {
        this.rows = rows;
        this.store = store;
        this.runner = runner;
        this.tiles = tiles;
    }

    Uni<Deletion> preview(Dataset dataset) {
        return rows.countsSql(
                        KINDS.stream()
                                .map(kind -> "select text '" + kind.getKey() + "', count(*) from " + kind.getValue())
                                .collect(Collectors.joining(" union all ")),
                        dataset.id())
                .map(found -> {
                    Map<String, Long> counts = new LinkedHashMap<>();
                    counts.put(
                            "buildings", dataset.isImported() ? dataset.model().buildings() : 0L);
                    KINDS.forEach(kind -> counts.put(kind.getKey(), found.getOrDefault(kind.getKey(), 0L)));
                    return new Deletion(Objects.requireNonNull(counts.remove(PUBLISHED)), counts);
                });
    }

    /** A refusal leaves the dataset's jobs running. */
    void delete(Dataset dataset) {
        if (await(preview(dataset)).publishedConsultations > 0) {
            throw consulted();
        }
        runner.cancel(dataset.id());
        if (!store.delete(dataset) && await(store.find(dataset.id())).isPresent()) {
            throw consulted();
        }
        tiles.erase(dataset);
    }

    private static Problem consulted() {
        return Problem.conflict(Message.of("admin.publishedConsultationRests"));
    }
}
