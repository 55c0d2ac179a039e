package org.ridgeline.app.tiles;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.cache.TileCache;

/** Answers from the tile cache, with what browsers and proxies need to keep their own copies. */
@Singleton
final class TileResponses {
    /** Raise this when the same data gives other tiles, so that no cache serves the old ones. */
    private static final int TILE_VERSION = 1;

    /** Also the longest that a proxy goes on serving a dataset that has been made private. */
    private static final int FRESH_SECONDS = 3600;

    private final TileCache cache;

    TileResponses(TileCache cache) {
        this.cache = cache;
    }

    /** Goes into a tile's address as {@code v}, so that other content has another address. */
    static String version(Dataset dataset) {
        return dataset.contentKey() + "-" + TILE_VERSION;
    }

    /**
     * Blocks while the tile is made.
     *
     * @param name tells this resource, with every parameter that shapes it, from the dataset's others
     * @param maker gives nothing if there is no such tile
     */
    Response answer(
            HttpServerRequest request, Dataset dataset, String name, String type, Supplier<Optional<byte[]>> maker) {
        String audience = dataset.published() ? "public" : "private";
        byte[] packed = cache.get(
                String.join("/", dataset.id(), version(dataset), audience, name),
                () -> Gzip.pack(maker.get()
                        .orElseThrow(() -> Problem.notFound("The dataset '" + dataset.id()
                                + "' has no such tile. Its tileset.json and layer.json list those that it has."))));

        String tag = '"' + version(dataset) + "/" + name + '"';
        Response.ResponseBuilder response;
        if (Objects.toString(request.getHeader(HttpHeaders.IF_NONE_MATCH), "").contains(tag)) {
            response = Response.notModified();
        } else if (Gzip.isAccepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING))) {
            // Quarkus has put "identity" there to keep its own compression off, and that would hide ours.
            request.response().headers().remove(HttpHeaders.CONTENT_ENCODING);
            response = Response.ok(packed, type).encoding("gzip");
        } else {
            response = Response.ok(Gzip.unpack(packed), type);
        }
        boolean lasting = dataset.published() && version(dataset).equals(request.getParam("v"));
        return response.header(HttpHeaders.ETAG, "W/" + tag)
                .header(HttpHeaders.CACHE_CONTROL, audience + (lasting ? ", max-age=" + FRESH_SECONDS : ", no-cache"))
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING)
                .build();
    }
}
