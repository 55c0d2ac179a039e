package org.ridgeline.app.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.AdminToken;
import org.ridgeline.app.imports.OpeningImport;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.app.settings.ServerReady;
import org.ridgeline.app.store.Anchors;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.tours.DemoTour;
import org.ridgeline.model.InputException;

/** The server's life inside Quarkus: it starts the work that is due, says where it is, and waits. */
@Singleton
final class ServerLifecycle implements QuarkusApplication {
    private final Launch launch = Launch.current();
    private final OpeningImport opening;
    private final JobRunner jobs;
    private final DemoTour tour;
    private final Anchors anchors;
    private final Event<ServerReady> ready;
    private Optional<Dataset> opened = Optional.empty();
    private @Nullable InputException refusal;

    ServerLifecycle(OpeningImport opening, JobRunner jobs, DemoTour tour, Anchors anchors, Event<ServerReady> ready) {
        this.ready = ready;
        this.anchors = anchors;
        this.opening = opening;
        this.jobs = jobs;
        this.tour = tour;
    }

    /** Quarkus listens only after this, so the first request finds the database up and the dataset listed. */
    void prepare(@Observes StartupEvent event) {
        if (hasDatabase()) {
            try {
                anchors.followAll();
                opened = opening.begin(launch.given());
                jobs.start();
                tour.provide();
                ready.fire(new ServerReady());
            } catch (InputException problem) {
                refusal = problem;
            }
        }
    }

    @Override
    public int run(String... args) {
        if (!hasDatabase()) {
            return 0; // Server reports the cause, without the stack trace that Quarkus would print.
        }
        if (refusal != null) {
            System.err.println("ridgeline: " + refusal.getMessage());
            return 2;
        }
        announce();
        launch.starting().close();
        Quarkus.waitForExit();
        return 0;
    }

    private boolean hasDatabase() {
        return launch.databaseReady().handle((done, failure) -> failure == null).join();
    }

    private void announce() {
        String url = launch.address().url();
        AdminToken token = launch.token();
        if (token.isNew()) {
            // Kept only now, so that a start that fails does not use up the one time that it is shown.
            Secrets.write(launch.settings().data().adminToken(), token.value());
        }
        System.out.println("Ridgeline is running. Stop it with Ctrl+C.");
        System.out.println("  The city:        " + url
                + opened.map(dataset -> "?dataset=" + dataset.id()).orElse(""));
        System.out.println("  Administration:  " + url + "admin" + (token.isNew() ? "#token=" + token.value() : ""));
        System.out.println("  Its token is " + (token.isNew() ? "kept " : "") + "in " + token.origin());
        opened.filter(dataset -> !dataset.published())
                .ifPresent(dataset -> System.out.println("These files are the dataset '" + dataset.name()
                        + "', which was unpublished. Publish it on the administration page."));
    }
}
