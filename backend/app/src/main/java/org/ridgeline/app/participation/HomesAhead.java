package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

    /** Fewer buildings are loaded before the first visitor has typed an address, so the start does not wait for them. */
    private static final int FEWEST_AWAITED = 5000;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final CompletableFuture<Void> DONE = CompletableFuture.allOf();

    private final Consultations consultations;
    private final Homes homes;
    private final Addresses addresses;
    private final Precedence precedence;
    private final WorkQueue loading;
    private final Cache<String, CompletableFuture<Void>> begun =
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

    /**
     * For the newest that are open. The server listens only after this: once a crowd is there, it takes the cores that
     * the loading needs.
     */
    void start(@Observes ServerReady ready) {
        List<Consultation> open = run(this::open).join().orElse(List.of());
        open.forEach(this::prepare);
        CompletableFuture.allOf(open.stream()
                        .filter(it -> it.dataset().model().buildings() >= FEWEST_AWAITED)
                        .map(this::load)
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private List<Consultation> open() {
        return consultations.all().stream()
                .filter(it -> List.of(it.statementPhase(), it.commentPhase(), it.votePhase())
                        .contains("open"))
                .filter(it -> it.published() && it.dataset().published())
                .limit(MOST_AT_START)
                .flatMap(it -> await(consultations.find(it.id())).stream())
                .toList();
    }

    /** Returns at once. It does nothing a second time for the same plan and city, nor for what the public does not see. */
    @SuppressWarnings("FutureReturnValueIgnored") // It never fails.
    void prepare(Consultation consultation) {
        load(consultation);
    }

    private CompletableFuture<Void> load(Consultation consultation) {
        if (!consultation.published() || !consultation.dataset().isPublic()) {
            return DONE;
        }
        int most = (int) Math.min(MOST_BUILDINGS, Runtime.getRuntime().maxMemory() / HEAP_SHARE / BYTES_PER_BUILDING);
        return begun.get(
                consultation.outline().plan() + consultation.dataset().contentKey(),
                key -> CompletableFuture.allOf(
                        run(() -> addresses.of(consultation.dataset())),
                        run(() -> homes.landmarks(consultation, most))
                                .thenCompose(found -> CompletableFuture.allOf(found.stream()
                                        .flatMap(List::stream)
                                        .map(building -> run(() -> answer(consultation, building)))
                                        .toArray(CompletableFuture<?>[]::new)))));
    }

    private HomeAnswer answer(Consultation consultation, String building) {
        return homes.answer(consultation, homes.byId(consultation, building), "", null, null, null);
    }

    /** A building without walls is refused, but its square has been loaded by then. A visitor's own question reports any failure. */
    private <T> CompletableFuture<Optional<T>> run(Supplier<T> work) {
        return precedence.give(loading.submit(() -> Optional.of(work.get()))).exceptionally(failure -> {
            LOG.debug("Homes were not loaded ahead", failure);
            return Optional.empty();
        });
    }
}
