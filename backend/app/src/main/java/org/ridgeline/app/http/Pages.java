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
    private static final List<String> NAMES = List.of("admin", "plan");

    private static final int BEFORE_STATIC_FILES = -100;

    void route(@Observes Router router) {
        router.route().order(BEFORE_STATIC_FILES).handler(Pages::handle);
    }

    private static void handle(RoutingContext context) {
        String path = context.request().path();
        for (String name : NAMES) {
            if (path.equals("/" + name)) {
                context.reroute(path + ".html");
                return;
            }
            if (path.equals("/" + name + "/")) {
                context.redirect("../" + name);
                return;
            }
        }
        context.addHeadersEndHandler(nothing -> addHeaders(
                path, context.response().getStatusCode(), context.response().headers()));
        context.next();
    }

    private static void addHeaders(String path, int status, MultiMap headers) {
        headers.set("X-Content-Type-Options", "nosniff");
        if (path.equals("/admin.html") || path.equals("/plan.html")) {
            headers.set("Content-Security-Policy", "frame-ancestors 'none'");
        }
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
}
