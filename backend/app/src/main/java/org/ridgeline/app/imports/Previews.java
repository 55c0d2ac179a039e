package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.PendingFootprints;

/** Shows a first import as blocks while it runs, and makes the buildings that someone looks at first. */
@Singleton
public final class Previews {
    /** Fewer footprints than this are reconstructed within seconds. */
    private static final int FEWEST = 500;

    private static final int BATCH = 2000;

    /** Beyond this many waiting requests, a tile is served as blocks at once, so that no visitor can hold all threads. */
    private static final int MOST_WAITING = 16;

    /** Each new state makes the tiles index the city again, so a large one gets fewer. */
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(5);

    private static final Duration PAUSE_PER_BUILDING = Duration.ofNanos(200_000);

    private final Map<String, Preview> running = new ConcurrentHashMap<>();
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    /** Returns when those of these buildings that were blocks have their roofs. */
    public void hurry(Dataset dataset, List<String> ids) {
        Preview preview = running.get(dataset.id());
        if (preview != null && waiting.tryAcquire()) {
            try {
                preview.hurry(ids);
            } finally {
                waiting.release();
            }
        }
    }

    static boolean isWorthIt(PendingFootprints backlog) {
        return backlog.size() >= FEWEST;
    }

    /** Stores the blocks, and shows them. */
    void begin(
            Dataset dataset,
            PendingFootprints backlog,
            RevisionWriter writer,
            Function<Bounds, RevisionWriter.Place> place,
            Progress progress) {
        List<Building> batch = new ArrayList<>();
        int total = backlog.size();
        int[] done = {0};
        backlog.blocks(block -> {
            batch.add(block);
            progress.report(Message.of("admin.makingBlocks"), ++done[0], total);
            if (batch.size() == BATCH) {
                writer.addBlocks(batch);
                batch.clear();
            }
        });
        writer.addBlocks(batch);
        if (!writer.previewed().isEmpty()) {
            Preview preview = new Preview(
                    backlog,
                    writer,
                    place.apply(writer.previewed()),
                    Math.max(SHORTEST_PAUSE.toNanos(), PAUSE_PER_BUILDING.toNanos() * total));
            running.put(dataset.id(), preview);
            preview.show();
        }
    }

    /** Shows what the queue has made, if the last state has stood for long enough. */
    void advance(Dataset dataset) {
        Preview preview = running.get(dataset.id());
        if (preview != null && System.nanoTime() - preview.shownAt > preview.pause) {
            preview.show();
        }
    }

    void end(Dataset dataset) {
        running.remove(dataset.id());
    }

    private static final class Preview {
        private final PendingFootprints backlog;
        private final RevisionWriter writer;
        private final RevisionWriter.Place place;
        private final long pause;
        private volatile long shownAt = System.nanoTime();

        Preview(PendingFootprints backlog, RevisionWriter writer, RevisionWriter.Place place, long pause) {
            this.backlog = backlog;
            this.writer = writer;
            this.place = place;
            this.pause = pause;
        }

        void hurry(List<String> ids) {
            backlog.hurry(() -> writer.waiting(ids), early -> {
                writer.addEarly(early);
                show();
            });
        }

        void show() {
            writer.preview(place);
            shownAt = System.nanoTime();
        }
    }
}
