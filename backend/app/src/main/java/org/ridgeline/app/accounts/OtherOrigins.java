package org.ridgeline.app.accounts;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.Settings;

/**
 * Lets the pages of other sites read what any visitor may read of the datasets. The permission goes only with answers to
 * requests without credentials, which a private route refuses. No preflight is answered, as plain reading needs none.
 */
final class OtherOrigins {
    private static final Pattern OPEN = Pattern.compile("(/api/v1/datasets|/ogc|/q/openapi)(/.*)?");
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
                    HttpServerRequest request = context.request();
                    if (OPEN.matcher(context.normalizedPath()).matches()
                            && !request.headers().contains("Authorization")
                            && SessionCookie.of(request).isEmpty()) {
                        context.addHeadersEndHandler(
                                nothing -> permit(request.getHeader("Origin"), context.response()));
                    }
                    context.next();
                });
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
