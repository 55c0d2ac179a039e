package org.ridgeline.app.projects;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.text.Message;

/** Guards the planning routes: projects and their results are private, even in a published dataset. */
@Singleton
public final class PlannersAccess {
    private final Caller caller;
    private final VisibleDatasets datasets;

    PlannersAccess(Caller caller, VisibleDatasets datasets) {
        this.caller = caller;
        this.datasets = datasets;
    }

    /** A dataset that the caller may plan in; else the request ends with 401, 403, 404 or 409. */
    public Dataset dataset(String id) {
        caller.require(Roles.PLANNER);
        return datasets.ready(id);
    }

    /** A request's body; else the request ends with 400. */
    public static <T> T required(@Nullable T body) {
        if (body == null) {
            throw Problem.badRequest(Message.of("plan.bodyNotJson"));
        }
        return body;
    }
}
