package org.ridgeline.app.http;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;

/** Gives the front end's pages their short addresses, and every response its standing headers. */
final class Pages {
    /** Each is served from NAME.html. */
    private static final List<String> NAMES = List.of("admin", "plan", "participate", "changes", "edit", "photos");

    /** Its head depends on what it shows, so a resource serves it. */
    private static final String EMBED = "/embed";

    /** Cesium decodes meshes in WebAssembly. The holes are for other servers' maps, and for who may frame the page. */
    private static final String POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';"
            + " img-src 'self' blob: data:%1$s; connect-src 'self' blob: data:%1$s; object-src 'none';"
            + " base-uri 'none'; form-action 'self'%2$s";

    private static final String UNFRAMED = "; frame-ancestors 'none'";
    private static final String PAGE_POLICY = POLICY.formatted("", UNFRAMED);
    private static final String EMBED_POLICY = POLICY.formatted("", "");

    /** A planner adds map services while the page is open, and these redirect as they please. */
    private static final String PLAN_POLICY = POLICY.formatted(" https: http:", UNFRAMED);

    private static final String API_POLICY = "default-src 'none'" + UNFRAMED;
    private static final int BEFORE_ALL_ANSWERS = -1000;

    void route(@Observes Router router) {
        router.route().order(BEFORE_ALL_ANSWERS).handler(Pages::handle);
    }

    private static void handle(RoutingContext context) {
        String path = context.request().path();
        String name = path.length() < 2 ? "" : path.substring(1, path.length() - (path.endsWith("/") ? 1 : 0));
        if (NAMES.contains(name) && !path.endsWith("/")) {
            context.reroute(path + ".html");
            return;
        }
        context.addHeadersEndHandler(nothing -> addHeaders(
                path, context.response().getStatusCode(), context.response().headers()));
        if (NAMES.contains(name) || path.equals(EMBED + "/")) {
            String query = context.request().query();
            context.redirect("../" + name + (query == null ? "" : "?" + query));
        } else {
            context.next();
        }
    }

    private static void addHeaders(String path, int status, MultiMap headers) {
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Content-Security-Policy", policyOf(path));
        if (path.startsWith("/api/")) {
            if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
                headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
            }
        } else {
            // Only the names in /assets change with their content.
            boolean isHashed = path.startsWith("/assets/") && status < 400;
            headers.set(HttpHeaders.CACHE_CONTROL, isHashed ? "public, max-age=31536000, immutable" : "no-cache");
        }
    }

    private static String policyOf(String path) {
        return switch (path) {
            case EMBED -> EMBED_POLICY;
            case "/plan.html" -> PLAN_POLICY;
            default -> path.startsWith("/api/") ? API_POLICY : PAGE_POLICY;
        };
    }
}
