package org.ridgeline.app.accounts;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.Settings;

/**
 * Lets the pages of other sites read what any visitor may read of the datasets. The permission goes only with answers to
 * requests without credentials, and a preflight allows no header that could carry any.
 */
final class OtherOrigins {
    /** What is public below a dataset. A preflight reaches no route that could tell, so RoutesIT holds this against them all. */
    private static final String OF_DATASET = "addresses|defects|export|land\\.json|outlines|places|poster\\.jpg"
            + "|preview\\.jpg|revisions|search|tileset\\.json|tours|walkways"
            + "|(addresses|buildings|cover|foliage|ground|mesh|names|places/pictures|points"
            + "|solar-cadastre/buildings|structures|subtrees|terrain|tiles|trees)/.+";

    private static final Pattern OPEN =
            Pattern.compile("/api/v1/datasets(/[^/]+(/(" + OF_DATASET + "))?)?/?|(/ogc|/q/openapi)(/.*)?");
    private static final String REQUEST_HEADERS = "Accept, Accept-Crs, Accept-Language, Cache-Control, Content-Type,"
            + " If-Match, If-Modified-Since, If-None-Match, If-Range, If-Unmodified-Since, Range";
    private static final int BEFORE_ALL_ANSWERS = -999;

    private final List<String> origins;

    OtherOrigins(Settings settings) {
        origins = settings.access().origins();
    }

    void route(@Observes Router router) {
        router.route()
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .order(BEFORE_ALL_ANSWERS)
                .handler(context -> {
                    if (isOpen(context)) {
                        context.addHeadersEndHandler(
                                nothing -> permit(context.request().getHeader("Origin"), context.response()));
                    }
                    context.next();
                });
        router.options().order(BEFORE_ALL_ANSWERS).handler(this::preflight);
    }

    private static boolean isOpen(RoutingContext context) {
        HttpServerRequest request = context.request();
        return OPEN.matcher(context.normalizedPath()).matches()
                && !request.headers().contains("Authorization")
                && SessionCookie.of(request).isEmpty();
    }

    /** The answer is the same whether or not the dataset exists. */
    private void preflight(RoutingContext context) {
        String method = context.request().getHeader("Access-Control-Request-Method");
        if (!("GET".equals(method) || "HEAD".equals(method)) || !isOpen(context)) {
            context.next();
            return;
        }
        HttpServerResponse response = context.response()
                .setStatusCode(204)
                .putHeader("Access-Control-Allow-Methods", "GET, HEAD")
                .putHeader("Access-Control-Allow-Headers", REQUEST_HEADERS)
                .putHeader("Access-Control-Max-Age", "7200");
        permit(context.request().getHeader("Origin"), response);
        var unused = response.end();
    }

    private void permit(@Nullable String origin, HttpServerResponse response) {
        boolean any = origins.contains("*");
        if (!any) {
            response.headers().add("Vary", "Origin");
        }
        boolean refused = response.getStatusCode() == 401 || response.getStatusCode() == 403;
        if (!refused && (any || (origin != null && origins.contains(origin)))) {
            response.putHeader("Access-Control-Allow-Origin", any ? "*" : origin)
                    .putHeader("Access-Control-Expose-Headers", "Content-Disposition, ETag, Link, Retry-After");
        }
    }
}
