package org.ridgeline.app.datasets;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.text.Message;

/** The datasets that the current request may see. To a visitor, a private one is just like one that does not exist, and
 * the others are at their published revision. Staff get the working one. */
@Singleton
@CheckReturnValue
public final class VisibleDatasets {
    private static final Pattern REVISION = Pattern.compile("([^@]+)@(\\d{1,9})");

    private final DatasetStore store;
    private final Caller caller;

    VisibleDatasets(DatasetStore store, Caller caller) {
        this.store = store;
        this.caller = caller;
    }

    /** Newest first. */
    public Uni<List<Dataset>> all() {
        return store.allFor(caller.isStaff())
                .map(all -> all.stream().filter(this::isVisible).toList());
    }

    /** A dataset in any state; else the request ends with 404. */
    public Uni<Dataset> get(String id) {
        return store.findFor(id, caller.isStaff())
                .map(found -> found.filter(this::isVisible)
                        .orElseThrow(() -> Problem.notFound(Message.of("admin.noDatasetPrivate", id))));
    }

    /** A dataset whose import has ended; else the request ends with 404 or 409. */
    public Uni<Dataset> ready(String id) {
        return viewable(id).invoke(dataset -> {
            if (!dataset.isImported()) {
                throw Problem.conflict(Message.of("admin.datasetNoBuildingsYet", id));
            }
        });
    }

    /** As {@link #viewable}, where "ID@N" is its revision N. For routes that keep nothing large for each revision. */
    public Uni<Dataset> atAnyRevision(String id) {
        Matcher earlier = REVISION.matcher(id);
        return earlier.matches()
                ? get(earlier.group(1))
                        .chain(dataset -> store.at(dataset, Integer.parseInt(earlier.group(2))))
                        .map(found -> found.filter(then -> then.released() || caller.isStaff())
                                .orElseThrow(() ->
                                        Problem.notFound(Message.of("admin.datasetNoRevision", earlier.group(2)))))
                : viewable(id);
    }

    /** A dataset that has buildings, if only blocks; else the request ends with 404 or 409. */
    public Uni<Dataset> viewable(String id) {
        return get(id).invoke(dataset -> {
            if (dataset.revision() == null) {
                throw Problem.conflict(Message.of("admin.datasetNoBuildingsYetWait", id));
            }
        });
    }

    private boolean isVisible(Dataset dataset) {
        return dataset.published() || caller.isStaff();
    }
}
