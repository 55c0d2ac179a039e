package org.ridgeline.app.tiles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.netty.buffer.Unpooled;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.cache.TileCache;

/**
 * Repeats a public answer straight from the event loop, if its body is in memory and its dataset is known to be
 * unchanged. Any other request goes on to {@link TileResource}, by way of a worker thread.
 */
@Singleton
final class Shortcut {
    private static final int AFTER_STANDING_HEADERS = -99;
    private static final int MOST_ADDRESSES = 20_000;
    private static final int LONGEST_ADDRESS = 300;

    private final DatasetStore datasets;
    private final TileCache cache;
    private final Cache<String, Answer> answers = Caffeine.newBuilder()
            .maximumSize(MOST_ADDRESSES)
            .executor(Runnable::run)
            .build();

    Shortcut(DatasetStore datasets, TileCache cache) {
        this.datasets = datasets;
        this.cache = cache;
    }

    void route(@Observes Router router) {
        router.get().order(AFTER_STANDING_HEADERS).handler(this::handle);
    }

    void remember(HttpServerRequest request, Answer answer) {
        if (request.uri().length() <= LONGEST_ADDRESS) {
            answers.put(request.uri(), answer);
        }
    }

    @SuppressWarnings("deprecation") // Vert.x 4 has no other way to send an array without copying it first
    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        Answer answer = answers.getIfPresent(request.uri());
        byte[] body = answer != null && holds(answer) ? cache.peek(answer.key()) : null;
        if (answer == null
                || body == null
                || answer.isKnownTo(request)
                || !Gzip.isAccepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING))) {
            context.next();
            return;
        }
        context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, answer.type())
                .putHeader(HttpHeaders.CONTENT_ENCODING, "gzip")
                .putHeader(HttpHeaders.ETAG, "W/" + answer.tag())
                .putHeader(HttpHeaders.CACHE_CONTROL, answer.cacheControl())
                .putHeader(HttpHeaders.VARY, "Accept-Encoding")
                .end(Buffer.buffer(Unpooled.wrappedBuffer(body)));
    }

    private boolean holds(Answer answer) {
        return datasets.peek(answer.dataset())
                .filter(dataset -> dataset.published() && dataset.contentKey().equals(answer.contentKey()))
                .isPresent();
    }
}
