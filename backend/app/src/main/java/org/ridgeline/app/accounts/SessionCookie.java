package org.ridgeline.app.accounts;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** Carries a session's secret, out of the reach of scripts and of other sites' frames and forms. */
final class SessionCookie {
    private static final String NAME = "ridgeline_session";

    private SessionCookie() {}

    static Optional<String> of(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(NAME))
                .map(Cookie::getValue)
                .filter(secret -> secret.matches("\\p{XDigit}{48}"));
    }

    static void set(HttpServerRequest request, String secret) {
        send(request, secret, Sessions.LIFE.toSeconds());
    }

    static void clear(HttpServerRequest request) {
        send(request, "", 0);
    }

    private static void send(HttpServerRequest request, String value, long seconds) {
        // Behind a proxy that is not named in the settings, only the browser knows that it speaks TLS.
        boolean secure = "https".equals(request.scheme())
                || String.valueOf(request.getHeader("Origin")).startsWith("https:");
        // A trusted proxy's X-Forwarded-Prefix is part of the address. Two servers under one host then keep their
        // sessions apart.
        String prefix = request.uri().replaceFirst("^((?:/[\\w.~-]+)*?)/api/v1/.*|.*", "$1");
        request.response()
                .addCookie(Cookie.cookie(NAME, value)
                        .setPath(prefix + "/")
                        .setMaxAge(seconds)
                        .setHttpOnly(true)
                        .setSecure(secure)
                        .setSameSite(CookieSameSite.LAX));
    }
}
