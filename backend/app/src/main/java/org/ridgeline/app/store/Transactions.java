package org.ridgeline.app.store;

import com.google.errorprone.annotations.CheckReturnValue;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;

/** Runs Hibernate Reactive transactions. A worker thread waits for one with {@link Unis#await}. */
@Singleton
@CheckReturnValue
public final class Transactions {
    private final Mutiny.SessionFactory sessions;
    private final Vertx vertx;

    Transactions(Mutiny.SessionFactory sessions, Vertx vertx) {
        this.sessions = sessions;
        this.vertx = vertx;
    }

    /**
     * Runs {@code work} on the event loop, so it must not compute or block. A missing result is null. Once begun, a
     * transaction runs to its end, whether or not anybody still waits for it.
     */
    public <T> Uni<T> run(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return onLoop(() -> sessions.withStatelessTransaction(work));
    }

    /** As above for one query, which needs no transaction around it, and so two round trips less. */
    public <T> Uni<T> read(Function<Mutiny.StatelessSession, Uni<T>> query) {
        return onLoop(() -> sessions.withStatelessSession(query));
    }

    private <T> Uni<T> onLoop(Supplier<Uni<? extends T>> work) {
        return Unis.outcomeOf(() -> {
            // A context of its own, since Hibernate ties a session to one.
            Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
            VertxContextSafetyToggle.setContextSafe(context, true);
            return Uni.createFrom()
                    .<T>deferred(work)
                    .runSubscriptionOn(task -> context.runOnContext(nothing -> task.run()))
                    .subscribeAsCompletionStage();
        });
    }

    /** PostgreSQL's text cannot hold a NUL, which a file or an address can. */
    public static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    public static String storable(Message message) {
        return storable(StoredMessage.write(message));
    }
}
