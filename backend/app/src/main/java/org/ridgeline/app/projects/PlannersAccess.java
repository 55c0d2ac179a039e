package org.ridgeline.app.projects;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.store.Dataset;

/** Guards the planning routes: projects and their results are private, even in a published dataset. */
@Singleton
@CheckReturnValue
public final class PlannersAccess {
    private final Caller caller;
    private final VisibleDatasets datasets;

    PlannersAccess(Caller caller, VisibleDatasets datasets) {
        this.caller = caller;
        this.datasets = datasets;
    }

    /** A dataset that the caller may plan in; else the request ends with 401, 403, 404 or 409. */
    public Uni<Dataset> dataset(String id) {
        caller.require(Roles.PLANNER);
        return datasets.ready(id);
    }
}
