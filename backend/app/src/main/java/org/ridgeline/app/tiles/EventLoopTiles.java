package org.ridgeline.app.tiles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.netty.buffer.Unpooled;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.cache.TileCache;

/**
 * Repeats or confirms a public answer straight from the event loop, if its dataset is known to be
 * unchanged. Any other request goes on to {@link TileResource}, by way of a worker thread.
 */
@Singleton
final class EventLoopTiles {
    private static final int AFTER_STANDING_HEADERS = -99;
    private static final int MOST_ADDRESSES = 20_000;
    private static final int LONGEST_ADDRESS = 300;

    private final DatasetStore datasets;
    private final TileCache cache;
    private final Cache<String, TileHeaders> answers = Caffeine.newBuilder()
            .maximumSize(MOST_ADDRESSES)
            .executor(Runnable::run)
            .build();

    EventLoopTiles(DatasetStore datasets, TileCache cache) {
        this.datasets = datasets;
        this.cache = cache;
    }

    void route(@Observes Router router) {
        router.get().order(AFTER_STANDING_HEADERS).handler(this::handle);
    }

    void remember(HttpServerRequest request, TileHeaders answer) {
        if (request.uri().length() <= LONGEST_ADDRESS) {
            answers.put(request.uri(), answer);
        }
    }

    @SuppressWarnings("deprecation") // Vert.x 4 has no other way to send an array without copying it first
    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        TileHeaders answer = answers.getIfPresent(request.uri());
        if (answer == null || !holds(answer, request)) {
            context.next();
            return;
        }
        if (answer.isKnownTo(request)) {
            begin(context, answer).setStatusCode(304).end();
            return;
        }
        byte[] body = cache.peek(answer.key());
        if (body == null || !Gzip.isAccepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING))) {
            context.next();
            return;
        }
        begin(context, answer)
                .putHeader(HttpHeaders.CONTENT_TYPE, answer.type())
                .putHeader(HttpHeaders.CONTENT_ENCODING, "gzip")
                .end(Buffer.buffer(Unpooled.wrappedBuffer(body)));
    }

    private static HttpServerResponse begin(RoutingContext context, TileHeaders answer) {
        return context.response()
                .putHeader(HttpHeaders.ETAG, "W/" + answer.tag())
                .putHeader(HttpHeaders.CACHE_CONTROL, answer.cacheControl())
                .putHeader(HttpHeaders.VARY, "Accept-Encoding");
    }

    /** Nobody has been identified yet, so whoever may be staff gets only what staff and visitors both see. */
    private boolean holds(TileHeaders answer, HttpServerRequest request) {
        boolean mayBeStaff = request.headers().contains(HttpHeaders.AUTHORIZATION)
                || request.headers().contains(HttpHeaders.COOKIE);
        return answer.current().getAsBoolean()
                && datasets.peek(answer.dataset(), mayBeStaff)
                        .filter(dataset ->
                                dataset.isPublic() && dataset.contentKey().equals(answer.contentKey()))
                        .isPresent();
    }
}
