package org.ridgeline.app.imports;

import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.History;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Revision;
import org.ridgeline.model.text.Message;

/** A dataset's revisions: what made each, publishing the latest, and returning to an earlier one. */
@Path("/api/v1/datasets/{id}/revisions")
@Tag(name = "History")
@RolesAllowed(Roles.ADMIN)
@Cancellable(false)
final class HistoryResource {
    /**
     * A revision. What made it, and who, is for staff alone.
     *
     * @param published whether visitors see it, or once did
     * @param changes from the revision before
     */
    record RevisionView(
            int number,
            Instant time,
            boolean published,
            int buildings,
            Revision.@Nullable Changes changes,
            @Nullable String kind,
            @Nullable Message description,
            @Nullable String author) {
        static RevisionView of(History.Entry entry, boolean forStaff) {
            Cause cause = entry.cause();
            return new RevisionView(
                    entry.revision().number(),
                    entry.time(),
                    entry.published(),
                    entry.revision().buildings(),
                    entry.revision().changes(),
                    forStaff ? cause.kind().name().toLowerCase(Locale.ROOT) : null,
                    forStaff ? cause.description() : null,
                    forStaff && !cause.author().isEmpty() ? cause.author() : null);
        }
    }

    private final VisibleDatasets datasets;
    private final History history;
    private final RevisionEdits revisions;
    private final Caller caller;

    HistoryResource(VisibleDatasets datasets, History history, RevisionEdits revisions, Caller caller) {
        this.datasets = datasets;
        this.history = history;
        this.revisions = revisions;
        this.caller = caller;
    }

    @GET
    @PermitAll
    @Operation(summary = "The revisions, newest first; for visitors, those that were published")
    public Uni<RestResponse<List<RevisionView>>> list(@RestPath String id, @BeanParam Paging paging) {
        return datasets.viewable(id).chain(dataset -> paging.answer(page -> read(dataset, page)));
    }

    @POST
    @Path("{number}/publication")
    @Operation(summary = "Show visitors this revision, with all work up to it")
    @SecurityRequirement(name = "token")
    public Uni<RevisionView> publish(@RestPath String id, @RestPath int number) {
        return at(id, number)
                .call(chosen -> {
                    if (number < chosen.publishedRevision()) {
                        throw Problem.conflict(Message.of("admin.visitorsSeeLater"));
                    }
                    return history.publish(chosen);
                })
                .chain(this::view);
    }

    @POST
    @Path("{number}/return")
    @Operation(summary = "Make the next revision the same as this one")
    @SecurityRequirement(name = "token")
    @OnWorker(FILES)
    public RevisionView returnTo(@RestPath String id, @RestPath int number) throws IOException {
        revisions.returnTo(await(at(id, number)), caller.name());
        return await(view(await(datasets.ready(id))));
    }

    private Uni<Dataset> at(String id, int number) {
        return datasets.ready(id).chain(dataset -> datasets.atAnyRevision(dataset.id() + "@" + number));
    }

    private Uni<RevisionView> view(Dataset dataset) {
        return read(dataset, new Page(0, 1)).map(latest -> latest.get(0));
    }

    private Uni<List<RevisionView>> read(Dataset dataset, Page page) {
        return mapAll(history.of(dataset, !caller.isStaff(), page), entry -> RevisionView.of(entry, caller.isStaff()));
    }
}
