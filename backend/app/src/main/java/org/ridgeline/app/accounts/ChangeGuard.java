package org.ridgeline.app.accounts;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps every route that changes something for the administrator, so that a new one cannot be left open by mistake. */
final class ChangeGuard {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Caller caller;

    ChangeGuard(Caller caller) {
        this.caller = caller;
    }

    @ServerRequestFilter
    void guard(ContainerRequestContext request) {
        if (!READING.contains(request.getMethod())) {
            caller.requireAdmin();
        }
    }
}
