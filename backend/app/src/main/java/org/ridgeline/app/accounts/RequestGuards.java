package org.ridgeline.app.accounts;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Access;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.text.Message;

/** What every route is spared: forged requests, and visitors who send too much or too often. */
final class RequestGuards {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");
    private static final int MOST_VISITOR_BYTES = 64_000;
    private static final Message TOO_OFTEN = Message.of("accounts.tooMuchShort");

    private final Caller caller;
    private final List<String> proxies;
    private final Map<Allowance, Limiter> limiters = new EnumMap<>(Allowance.class);

    RequestGuards(Caller caller, Settings settings) {
        Access access = settings.access();
        this.caller = caller;
        proxies = access.proxies();
        for (Allowance allowance : Allowance.values()) {
            int turns = switch (allowance) {
                case WRITES -> access.writesPerMinute();
                case ANALYSES -> access.analysesPerMinute();
                case PICTURES -> 2 * access.analysesPerMinute();
            };
            limiters.put(allowance, new Limiter(turns, Duration.ofMinutes(1), TOO_OFTEN));
        }
    }

    @ServerRequestFilter
    void guard(HttpServerRequest request, ResourceInfo route) {
        if (!READING.contains(request.method().name())) {
            refuseForgery(request);
        }
        if (!caller.isStaff()) {
            refuseLargeBody(request, route.getResourceMethod().getAnnotation(LargeBody.class));
            RateLimited limited = route.getResourceMethod().getAnnotation(RateLimited.class);
            if (limited != null) {
                Objects.requireNonNull(limiters.get(limited.value())).take(ClientAddress.of(request, proxies));
            }
        }
    }

    /** Another site can make a browser send cookies, but no header of its own choice, since no preflight is answered. */
    private static void refuseForgery(HttpServerRequest request) {
        boolean fromBrowser = request.headers().contains("Origin")
                || request.headers().contains("Sec-Fetch-Site")
                || SessionCookie.of(request).isPresent();
        if (fromBrowser
                && !request.headers().contains("X-Requested-With")
                && StaffAuthentication.bearerOf(request).isEmpty()) {
            throw new Problem(403, Message.of("accounts.mayComeFrom"));
        }
    }

    private static void refuseLargeBody(HttpServerRequest request, @Nullable LargeBody allowed) {
        if (request.headers().contains("Transfer-Encoding")) {
            throw new Problem(411, Message.of("accounts.withoutAccountSend"));
        }
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long bytes = length == null ? 0 : Long.parseLong(length.strip());
        if (allowed != null && bytes > allowed.megabytes() * 1_000_000L) {
            throw new Problem(413, Message.of("procedure.largerThan", allowed.megabytes()));
        } else if (allowed == null && bytes > MOST_VISITOR_BYTES) {
            throw new Problem(413, Message.of("accounts.withoutAccountRequest"));
        }
    }
}
