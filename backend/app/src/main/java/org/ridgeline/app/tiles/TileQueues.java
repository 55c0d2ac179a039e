package org.ridgeline.app.tiles;

import io.vertx.core.Context;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a crowd wait for tiles that are not in memory, without a thread for each request. So few are let through at once that
 * the limits behind refuse none. Full detail, generalised buildings and the ground each have a queue of their own.
 */
@Singleton
final class TileQueues {
    private static final int AFTER_TILES_IN_MEMORY = -98;
    private static final int AT_ONCE = 32;
    private static final int MOST_WAITING = 4000;
    private static final Pattern TILE = Pattern.compile(
            "/api/v1/datasets/[^/]+/(tileset\\.json$|(?:tiles|subtrees|mesh|terrain|cover|ground|structures|names|trees|points)/)");

    private final Lane fullDetail = new Lane();
    private final Lane generalised = new Lane();
    private final Lane others = new Lane();

    private static final class Lane {
        private final Deque<Runnable> waiting = new ArrayDeque<>();
        private int inside;

        /** Runs {@code enter} now or later. Whoever has entered must {@link #leave}. */
        void join(Runnable enter) {
            synchronized (this) {
                if (inside >= AT_ONCE && waiting.size() < MOST_WAITING) {
                    waiting.add(enter);
                    return;
                }
                inside++;
            }
            enter.run();
        }

        void leave() {
            Runnable next;
            synchronized (this) {
                next = inside > AT_ONCE ? null : waiting.poll();
                inside -= next == null ? 1 : 0;
            }
            if (next != null) {
                next.run();
            }
        }
    }

    void route(@Observes Router router) {
        router.get().order(AFTER_TILES_IN_MEMORY).handler(this::handle);
    }

    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        Matcher tile = TILE.matcher(request.path());
        if (!tile.lookingAt()) {
            context.next();
            return;
        }
        Lane lane = !tile.group(1).equals("tiles/")
                ? others
                : String.valueOf(request.query()).contains("scale=") ? generalised : fullDetail;
        Context loop = context.vertx().getOrCreateContext();
        request.pause();
        lane.join(() -> loop.runOnContext(nothing -> {
            request.resume();
            if (context.response().closed()) {
                lane.leave();
                return;
            }
            AtomicBoolean left = new AtomicBoolean();
            Handler<Void> leave = ended -> {
                if (!left.getAndSet(true)) {
                    lane.leave();
                }
            };
            context.addHeadersEndHandler(leave);
            context.addEndHandler(ended -> leave.handle(null));
            context.next();
        }));
    }
}
