package org.ridgeline.app.store;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** Steps that the stores' results share, and the ways between the event loop and worker threads. */
public final class Unis {
    private Unis() {}

    /** For jobs and for routes on a worker thread. On the event loop it throws. */
    public static <T> T await(Uni<T> work) {
        return work.await().indefinitely();
    }

    /** Runs a step of a reactive route that computes or reads files. Keep the call in a small method of its own. */
    public static <T> Uni<T> onWorker(Callable<T> work) {
        return Uni.createFrom().emitter(result -> {
            if (Context.isOnEventLoopThread()) {
                Vertx.currentContext().executeBlocking(work, false).onComplete(result::complete, result::fail);
                return;
            }
            try {
                result.complete(work.call());
            } catch (Exception e) {
                result.fail(e);
            }
        });
    }

    /** Converts each item of a list that is still to come. */
    public static <T, R> Uni<List<R>> mapAll(Uni<List<T>> items, Function<T, R> convert) {
        return items.map(found -> found.stream().map(convert).toList());
    }

    /** What was looked for, or else the {@code refusal}. */
    public static <T> Uni<T> found(Uni<Optional<T>> search, Supplier<? extends RuntimeException> refusal) {
        return search.map(result -> result.orElseThrow(refusal));
    }

    /** Fails with the {@code refusal} if a statement touches no row. */
    public static Uni<Void> changed(Uni<Integer> statement, Supplier<? extends RuntimeException> refusal) {
        return found(statement.map(count -> Optional.of(count).filter(touched -> touched > 0)), refusal)
                .replaceWithVoid();
    }

    /** One after the other, so that a long list takes one connection and not all. */
    public static <T, R> Uni<List<R>> each(List<T> items, Function<T, Uni<R>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .asList();
    }

    /** The outcome of work that runs elsewhere, on the subscriber's own context. Cancelling does not stop that work. */
    static <T> Uni<T> outcomeOf(Supplier<CompletableFuture<T>> work) {
        return Uni.createFrom().deferred(() -> {
            Context own = Vertx.currentContext();
            CompletableFuture<T> started = work.get();
            Uni<T> outcome = Uni.createFrom().completionStage(started::copy);
            return own == null || started.isDone()
                    ? outcome
                    : outcome.emitOn(task -> own.runOnContext(nothing -> task.run()));
        });
    }
}
