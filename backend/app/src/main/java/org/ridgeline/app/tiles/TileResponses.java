package org.ridgeline.app.tiles;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.cache.TileCache;
import org.ridgeline.formats.tileset.Compression;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.globe.Georeference;

/** Answers from the tile cache. Browsers and proxies may keep copies, but must ask before each use, so that a dataset which is
 * made private is gone at once. */
@Singleton
final class TileResponses {

    /** Of the 200 or more worker threads. It also counts those that wait for a tile which another is making. */
    private static final int MOST_COLD = 128;

    private final Bulkhead cold = new Bulkhead(Message.of("server.makingTiles"), MOST_COLD, 0);
    private final TileCache cache;
    private final EventLoopTiles shortcut;

    TileResponses(TileCache cache, EventLoopTiles shortcut) {
        this.cache = cache;
        this.shortcut = shortcut;
    }

    /** The version of what depends on the whole dataset. */
    static String version(Dataset dataset) {
        return dataset.contentKey() + "-" + BuildingTiles.FORMAT + Georeference.version();
    }

    static Problem noSuchTile(Dataset dataset) {
        return Problem.notFound(Message.of("server.datasetNoSuch", dataset.id()));
    }

    /**
     * Blocks while the tile is made.
     *
     * @param name tells this resource, with every parameter that shapes it, from the dataset's others
     * @param version changes with its content
     * @param maker gives nothing if there is no such tile
     */
    Response answer(
            HttpServerRequest request,
            Dataset dataset,
            String name,
            String version,
            String type,
            Supplier<Optional<byte[]>> maker) {
        return answer(request, dataset, name, version, () -> true, type, maker);
    }

    /** For what can change while the dataset does not: see {@link TileHeaders#current}. */
    Response answer(
            HttpServerRequest request,
            Dataset dataset,
            String name,
            String version,
            BooleanSupplier current,
            String type,
            Supplier<Optional<byte[]>> maker) {
        if (compressionOf(request) == Compression.MESHOPT) {
            return cached(request, dataset, name, version, current, type, maker);
        }
        return cached(
                request,
                dataset,
                name + "/uncompressed",
                version,
                current,
                type,
                () -> maker.get().map(made -> switch (type) {
                    case "model/gltf-binary" -> Compression.NONE.pack(made);
                    // Few clients hand a tileset's query on to its tiles.
                    case MediaType.APPLICATION_JSON ->
                        TilesetWriter.readdressed(
                                made, address -> address + (address.contains("?") ? "&" : "?") + "compression=none");
                    default -> made;
                }));
    }

    private static Compression compressionOf(HttpServerRequest request) {
        try {
            return Compression.parse(request.getParam("compression", Compression.MESHOPT.name()), "compression");
        } catch (InputException unknown) {
            throw Problem.badRequest(Explained.by(unknown));
        }
    }

    private Response cached(
            HttpServerRequest request,
            Dataset dataset,
            String name,
            String version,
            BooleanSupplier current,
            String type,
            Supplier<Optional<byte[]>> maker) {
        String audience = dataset.published() ? "public" : "private";

        TileHeaders answer = new TileHeaders(
                dataset.id(),
                dataset.contentKey(),
                String.join("/", dataset.id(), version, audience, name),
                type,
                '"' + version + "/" + name + '"',
                dataset.isPublic() ? "public, no-cache" : "private, no-cache",
                current);
        Response.ResponseBuilder response = Response.notModified();
        if (!answer.isKnownTo(request)) {
            byte[] packed = cache.peek(answer.key());
            if (packed == null) {
                packed = cold.run(() ->
                        cache.get(answer.key(), () -> Gzip.pack(maker.get().orElseThrow(() -> noSuchTile(dataset)))));
            }
            response = body(request, packed, type);
        }
        if (dataset.isPublic()) {
            shortcut.remember(request, answer);
        }
        return response.header(HttpHeaders.ETAG, "W/" + answer.tag())
                .header(HttpHeaders.CACHE_CONTROL, answer.cacheControl())
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING)
                .build();
    }

    private static Response.ResponseBuilder body(HttpServerRequest request, byte[] packed, String type) {
        if (!Gzip.isAccepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING))) {
            return Response.ok(Gzip.unpack(packed), type);
        }
        // Quarkus has put "identity" there to keep its own compression off, and that would hide ours.
        request.response().headers().remove(HttpHeaders.CONTENT_ENCODING);
        return Response.ok(packed, type).encoding("gzip");
    }
}
