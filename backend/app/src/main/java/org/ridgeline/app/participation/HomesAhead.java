package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.http.Precedence;
import org.ridgeline.app.http.WorkQueue;
import org.ridgeline.app.settings.ServerReady;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.text.Message;

/** Loads the homes around a consultation's site before anybody asks, since a crowd comes all at once. */
@Singleton
final class HomesAhead {
    private static final Logger LOG = Logger.getLogger(HomesAhead.class);

    /** What a building takes in memory with its rays, and the share of the heap that all may take. */
    private static final int BYTES_PER_BUILDING = 12_000;

    private static final int HEAP_SHARE = 3;
    private static final int MOST_BUILDINGS = 30_000;
    private static final int MOST_AT_START = 3;
    private static final int MOST_WAITING = 1000;

    private final Consultations consultations;
    private final Homes homes;
    private final Addresses addresses;
    private final Precedence precedence;
    private final WorkQueue loading;
    private final Cache<String, Boolean> begun =
            Caffeine.newBuilder().maximumSize(100).build();

    HomesAhead(
            Consultations consultations, Homes homes, Addresses addresses, Precedence precedence, Settings settings) {
        this.consultations = consultations;
        this.homes = homes;
        this.addresses = addresses;
        this.precedence = precedence;
        loading = new WorkQueue(
                Message.of("server.serverBusyTry", Message.of("participate.answering")),
                settings.threads(),
                MOST_WAITING);
    }

    /** For the newest that are open. */
    void start(@Observes ServerReady ready) {
        run(() -> consultations.all().stream()
                .filter(it -> List.of(it.statementPhase(), it.commentPhase(), it.votePhase())
                        .contains("open"))
                .filter(it -> it.published() && it.dataset().published())
                .limit(MOST_AT_START)
                .forEach(it -> await(consultations.find(it.id())).ifPresent(this::prepare)));
    }

    /** Returns at once. It does nothing a second time for the same plan and city, nor for what the public does not see. */
    void prepare(Consultation consultation) {
        if (!consultation.published()
                || !consultation.dataset().isPublic()
                || begun.asMap()
                                .putIfAbsent(
                                        consultation.outline().plan()
                                                + consultation.dataset().contentKey(),
                                        true)
                        != null) {
            return;
        }
        int most = (int) Math.min(MOST_BUILDINGS, Runtime.getRuntime().maxMemory() / HEAP_SHARE / BYTES_PER_BUILDING);
        run(() -> addresses.of(consultation.dataset()));
        run(() -> homes.landmarks(consultation, most)
                .forEach(building -> run(() -> {
                    Homes.Home home = homes.byId(consultation, building);
                    homes.garden(consultation, home);
                    homes.outlook(consultation, home, null, null, null);
                })));
    }

    /** A building without walls is refused, but its square has been loaded by then. */
    @SuppressWarnings("FutureReturnValueIgnored") // A visitor's own question meets the same failure, and reports it.
    private void run(Runnable work) {
        precedence
                .give(loading.submit(() -> {
                    work.run();
                    return true;
                }))
                .exceptionally(failure -> {
                    LOG.debug("Homes were not loaded ahead", failure);
                    return false;
                });
    }
}
