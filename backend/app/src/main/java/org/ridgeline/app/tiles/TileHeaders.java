package org.ridgeline.app.tiles;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.HttpHeaders;

/**
 * All of a response but its body.
 *
 * @param key of the gzipped body in the tile cache
 * @param tag the entity tag, in its quotes
 */
record TileHeaders(String dataset, String contentKey, String key, String type, String tag, String cacheControl) {
    boolean isKnownTo(HttpServerRequest request) {
        String known = request.getHeader(HttpHeaders.IF_NONE_MATCH);
        return known != null && known.contains(tag);
    }
}
