package org.ridgeline.app.site;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.text.Message;

/** The dataset that the public pages show when their address names none. */
@Singleton
@CheckReturnValue
public final class HomeCity {
    private final SiteStore site;
    private final DatasetStore datasets;

    HomeCity(SiteStore site, DatasetStore datasets) {
        this.site = site;
        this.datasets = datasets;
    }

    /**
     * The administrator's choice while that is published. Else the oldest published one, so that a later import takes nothing
     * over, and a real city before the generated town.
     */
    public Uni<Optional<Dataset>> find() {
        return site.chosenHome()
                .chain(chosen -> datasets.allFor(true)
                        .map(all -> all.stream()
                                .filter(dataset -> dataset.published() && dataset.revision() != null)
                                .sorted(Comparator.comparing((Dataset dataset) ->
                                                dataset.id().equals(chosen.orElse("")))
                                        .thenComparing(dataset -> !dataset.generated()))
                                .reduce((worse, better) -> better)));
    }

    Uni<Void> choose(@Nullable String id) {
        return datasets.find(Objects.requireNonNullElse(id, ""))
                .chain(found -> site.chooseHome(found.filter(dataset -> dataset.published() && dataset.isImported())
                        .orElseThrow(() -> Problem.conflict(Message.of("site.chooseDatasetReady")))
                        .id()));
    }
}
