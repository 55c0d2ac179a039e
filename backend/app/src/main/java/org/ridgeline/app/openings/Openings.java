package org.ridgeline.app.openings;

import static org.ridgeline.app.store.Unis.await;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ridgeline.app.imports.Delivered;
import org.ridgeline.app.imports.Edited;
import org.ridgeline.app.settings.ServerReady;
import org.ridgeline.app.site.HomeCity;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;

/** Tells when an opening view is due: after a delivery or an edit, and for the home city after a start. */
@Singleton
final class Openings {
    /** A smaller town is drawn while its page loads. */
    private static final int FEWEST_BUILDINGS = 1000;

    /** Edits come in a row. Only one that stands for so long gets its view, which would else slow the next. */
    private static final int SECONDS_AFTER_EDIT = 20;

    private final HomeCity home;
    private final DatasetStore datasets;
    private final Event<OpeningDue> due;
    private volatile boolean stopping;

    Openings(HomeCity home, DatasetStore datasets, Event<OpeningDue> due) {
        this.home = home;
        this.datasets = datasets;
        this.due = due;
    }

    void afterDelivery(@ObservesAsync Delivered delivered) {
        announce(delivered.dataset());
    }

    void afterEdit(@ObservesAsync Edited edited) {
        CompletableFuture.delayedExecutor(SECONDS_AFTER_EDIT, TimeUnit.SECONDS)
                .execute(() -> announce(edited.dataset()));
    }

    void afterStart(@Observes ServerReady ready) {
        await(home.find())
                .flatMap(city -> await(datasets.findFor(city.id(), false)))
                .ifPresent(this::announce);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }

    private void announce(Dataset dataset) {
        if (dataset.isImported() && dataset.model().buildings() >= FEWEST_BUILDINGS) {
            OpeningDue event = new OpeningDue(dataset, () -> !stopping && isShown(dataset));
            Thread thread = new Thread(() -> event.attempt(() -> due.fire(event)), "ridgeline-opening");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** To staff or to visitors. It may have been replaced or deleted meanwhile. */
    private boolean isShown(Dataset dataset) {
        return Stream.of(true, false)
                .flatMap(staff -> await(datasets.findFor(dataset.id(), staff)).stream())
                .anyMatch(now -> now.isImported() && now.contentKey().equals(dataset.contentKey()));
    }
}
