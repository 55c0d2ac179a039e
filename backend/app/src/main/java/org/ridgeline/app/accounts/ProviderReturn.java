package org.ridgeline.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.ridgeline.app.settings.Settings;

/** Brings a person back to their page however the sign-in at the provider ends, with the outcome as its fragment. */
final class ProviderReturn {
    private static final Logger LOG = Logger.getLogger(ProviderReturn.class);

    /** One of this server's pages, and no other site's. */
    private static final String PAGE = "[a-z]{1,20}(\\?[\\w=&%.,:+*-]{0,1000})?";

    /** Holds the page while the person is at the provider. */
    private static final String COOKIE = "ridgeline_return";

    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int BEFORE_AUTHENTICATION = -900;

    /** @param outcome "refused", "cancelled" or "failed"; empty for a success */
    static String locationFor(HttpServerRequest request, String outcome) {
        Cookie kept = request.getCookie(COOKIE);
        String page = request.getParam("to", kept == null ? "" : URLDecoder.decode(kept.getValue(), UTF_8));
        keep(request, "", 0);
        return "../../../" + (page.matches(PAGE) ? page : "admin") + (outcome.isEmpty() ? "" : "#" + outcome);
    }

    void route(@Observes Router router, Settings settings) {
        if (settings.access().provider() != null) {
            router.get(OpenIdProvider.PATH).order(BEFORE_AUTHENTICATION).handler(ProviderReturn::watch);
        }
    }

    private static void watch(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response();
        String page = request.getParam("to", "");
        if (page.matches(PAGE)) {
            keep(request, URLEncoder.encode(page, UTF_8), Duration.ofHours(1).toSeconds());
        }
        long timer = context.vertx().setTimer(PATIENCE.toMillis(), expired -> {
            LOG.error("The OpenID Connect provider does not answer.");
            response.setStatusCode(504).end();
        });
        context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
        context.addHeadersEndHandler(nothing -> {
            if (response.getStatusCode() >= 400) {
                response.setStatusCode(303).putHeader("Location", locationFor(request, "failed"));
            }
        });
        context.next();
    }

    /** Without a path, the cookie is for the sign-in's own routes, below any proxy's prefix. */
    private static void keep(HttpServerRequest request, String value, long seconds) {
        request.response()
                .addCookie(Cookie.cookie(COOKIE, value)
                        .setMaxAge(seconds)
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX));
    }
}
