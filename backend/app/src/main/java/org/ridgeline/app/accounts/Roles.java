package org.ridgeline.app.accounts;

import java.util.Collection;
import java.util.List;

/** The names that routes give in {@code @RolesAllowed}. A route without an annotation is the administrator's. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String PLANNER = "planner";
    public static final String MODERATOR = "moderator";

    static final List<String> ALL = List.of(ADMIN, PLANNER, MODERATOR);

    private Roles() {}

    /** What someone may do who was given these: an administrator holds every role. */
    static List<String> held(Collection<String> given) {
        return given.contains(ADMIN)
                ? ALL
                : ALL.stream().filter(given::contains).toList();
    }
}
