package org.ridgeline.app.tiles;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.function.BooleanSupplier;

/**
 * All of a response but its body.
 *
 * @param key of the gzipped body in the tile cache
 * @param tag the entity tag, in its quotes
 * @param current whether what the body depends on beside the dataset is known to be unchanged; it must not block
 */
record TileHeaders(
        String dataset,
        String contentKey,
        String key,
        String type,
        String tag,
        String cacheControl,
        BooleanSupplier current) {
    boolean isKnownTo(HttpServerRequest request) {
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        return known != null && known.contains(tag);
    }
}
