package org.ridgeline.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.MessageDigest;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Settings;

/** Who sent the current request. A wrong token counts as none. */
@Singleton
public final class Caller {
    private static final String SCHEME = "Bearer ";

    private final CurrentVertxRequest request;
    private final byte[] adminToken;

    Caller(CurrentVertxRequest request, Settings settings) {
        this.request = request;
        adminToken = settings.adminToken().getBytes(UTF_8);
    }

    public boolean isAdmin() {
        String header = request.getCurrent().request().getHeader(HttpHeaders.AUTHORIZATION);
        // isEqual takes a time that depends on the length of its first argument alone.
        return header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        header.substring(SCHEME.length()).strip().getBytes(UTF_8), adminToken);
    }

    public void requireAdmin() {
        if (!isAdmin()) {
            throw new Problem(401, "This needs the administrator's token. Send it as 'Authorization: Bearer TOKEN'.");
        }
    }
}
