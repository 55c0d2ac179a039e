package org.ridgeline.app.http;

import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.ridgeline.app.store.DatasetStore;

/** Gives the front end's pages their short addresses, and every response its standing headers. */
final class Pages {
    /** Each is served from NAME.html. */
    private static final List<String> NAMES = List.of("admin", "plan", "participate", "changes", "edit", "photos");

    /** Its head depends on what it shows, so a resource serves it. */
    private static final String EMBED = "/embed";

    /** Cesium decodes meshes in WebAssembly. The holes are for maps' pictures, their requests, and who may frame the page. */
    private static final String POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';"
            + " img-src 'self' blob: data:%s; connect-src 'self' blob: data:%s; object-src 'none';"
            + " base-uri 'none'; form-action 'self'%s";

    private static final String UNFRAMED = "; frame-ancestors 'none'";
    private static final String ANYWHERE = " https: http:";

    /** The pages that show the city on its base map. */
    private static final List<String> MAPPED = List.of("/", "/index.html", EMBED, "/participate.html", "/changes.html");

    /** A page does not wait longer for the database. It then comes without base maps. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final String MAPS = "baseMapOrigins";

    private static final String API_POLICY = "default-src 'none'" + UNFRAMED;
    private static final int BEFORE_ALL_ANSWERS = -1000;

    private final DatasetStore datasets;

    Pages(DatasetStore datasets) {
        this.datasets = datasets;
    }

    void route(@Observes Router router) {
        router.route().order(BEFORE_ALL_ANSWERS).handler(this::handle);
    }

    private void handle(RoutingContext context) {
        String path = context.request().path();
        String name = path.length() < 2 ? "" : path.substring(1, path.length() - (path.endsWith("/") ? 1 : 0));
        if (NAMES.contains(name) && !path.endsWith("/")) {
            context.reroute(path + ".html");
            return;
        }
        context.addHeadersEndHandler(nothing -> addHeaders(
                path,
                context.get(MAPS, ""),
                context.response().getStatusCode(),
                context.response().headers()));
        if (NAMES.contains(name) || path.equals(EMBED + "/")) {
            String query = context.request().query();
            context.redirect("../" + name + (query == null ? "" : "?" + query));
        } else if (MAPPED.contains(path)) {
            context.request().pause();
            Context loop = context.vertx().getOrCreateContext();
            datasets.baseMapOrigins()
                    .ifNoItem()
                    .after(PATIENCE)
                    .fail()
                    .onFailure()
                    .recoverWithItem(List.of())
                    .subscribe()
                    .with(origins -> loop.runOnContext(nothing -> {
                        context.put(
                                MAPS,
                                origins.stream().map(origin -> " " + origin).collect(Collectors.joining()));
                        context.request().resume();
                        context.next();
                    }));
        } else {
            context.next();
        }
    }

    private static void addHeaders(String path, String maps, int status, MultiMap headers) {
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Content-Security-Policy", policyOf(path, maps));
        if (isApi(path)) {
            if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
                headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
            }
        } else {
            // Only the names in /assets change with their content.
            boolean isHashed = path.startsWith("/assets/") && status < 400;
            headers.set(HttpHeaders.CACHE_CONTROL, isHashed ? "public, max-age=31536000, immutable" : "no-cache");
        }
    }

    /** A planner adds map services while the page is open, and the administrator reads what one offers. */
    private static String policyOf(String path, String maps) {
        return switch (path) {
            case EMBED -> POLICY.formatted(maps, maps, "");
            case "/plan.html" -> POLICY.formatted(ANYWHERE, ANYWHERE, UNFRAMED);
            case "/admin.html" -> POLICY.formatted("", ANYWHERE, UNFRAMED);
            default -> isApi(path) ? API_POLICY : POLICY.formatted(maps, maps, UNFRAMED);
        };
    }

    private static boolean isApi(String path) {
        return path.startsWith("/api/") || path.startsWith("/ogc");
    }
}
