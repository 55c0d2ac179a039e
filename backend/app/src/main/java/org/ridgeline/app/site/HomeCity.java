package org.ridgeline.app.site;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.text.Message;

/** The dataset that the public pages show when their address names none. */
@Singleton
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
    public Optional<Dataset> find() {
        String chosen = site.chosenHome().orElse("");
        return datasets.all().stream()
                .filter(dataset -> dataset.published() && dataset.revision() != null)
                .sorted(Comparator.comparing((Dataset dataset) -> dataset.id().equals(chosen))
                        .thenComparing(dataset -> !dataset.generated()))
                .reduce((worse, better) -> better);
    }

    void choose(@Nullable String id) {
        site.chooseHome(Optional.ofNullable(id)
                .flatMap(datasets::find)
                .filter(dataset -> dataset.published() && dataset.isImported())
                .orElseThrow(() -> Problem.conflict(Message.of("site.chooseDatasetReady")))
                .id());
    }
}
