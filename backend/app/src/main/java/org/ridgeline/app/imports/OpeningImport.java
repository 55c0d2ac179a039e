package org.ridgeline.app.imports;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.Withdrawals;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.simulation.Demo;

/** What a starting server imports: the files it was given, or the demo if it would otherwise be empty. */
@Singleton
public final class OpeningImport {
    private static final Logger LOG = Logger.getLogger(OpeningImport.class);
    private static final String DEMO_FINGERPRINT = "demo";

    private final DatasetStore datasets;
    private final DatasetFiles files;
    private final JobRunner runner;
    private final Peers peers;
    private final Withdrawals withdrawals;

    OpeningImport(DatasetStore datasets, DatasetFiles files, JobRunner runner, Peers peers, Withdrawals withdrawals) {
        this.withdrawals = withdrawals;
        this.datasets = datasets;
        this.files = files;
        this.runner = runner;
        this.peers = peers;
    }

    /** Returns the dataset that {@code given} is or becomes. */
    public Optional<Dataset> begin(@Nullable GivenFiles given) {
        List<Dataset> existing = await(datasets.all());
        if (peers.solitude() != 0) {
            existing.forEach(files::removePartials);
        }
        for (Dataset dataset : existing) {
            try (Locks.Held turn = runner.takeTurn(dataset.id())) {
                withdrawals.eraseListed(dataset);
            }
        }
        if (given != null) {
            return Optional.of(given.target() == null ? open(given) : update(given, given.target()));
        }
        if (existing.isEmpty()) {
            datasets.create(new DatasetStore.Draft(Demo.NAME, Source.NONE, true, DEMO_FINGERPRINT));
        }
        await(datasets.findByFingerprint(DEMO_FINGERPRINT))
                .filter(demo -> !demo.isImported())
                .ifPresent(demo -> {
                    await(datasets.change(
                            demo.id(), new DatasetStore.Change(null, null, null, Demo.PUBLIC_ATTRIBUTES, null, null)));
                    runner.submit(demo.id(), Job.IMPORT);
                });
        return Optional.empty();
    }

    private Dataset update(GivenFiles given, GivenFiles.Target target) {
        Dataset dataset = await(datasets.find(target.dataset()))
                .filter(Dataset::isImported)
                .orElseThrow(() -> new InputException(
                        target.dataset(),
                        "no imported dataset has this id",
                        "Choose one of: "
                                + await(datasets.all()).stream()
                                        .filter(Dataset::isImported)
                                        .map(Dataset::id)
                                        .toList() + "."));
        Source.Update last = dataset.source().update();
        if (last != null
                && last.base() < dataset.model().number()
                && last.mode() == target.mode()
                && given.fingerprint().equals(last.fingerprint())) {
            LOG.infof("These files are already in the dataset '%s'.", dataset.id());
            return dataset;
        }
        Source earlier = DatasetFiles.next(dataset);
        Source named = given.source();
        Source source = new Source(
                        named.paths(),
                        named.crs() == null ? earlier.crs() : named.crs(),
                        named.idField() == null ? earlier.idField() : named.idField())
                .addingMissing(named.addMissing() || earlier.addMissing())
                .usingPointColours(named.pointColours() || earlier.pointColours());
        Source next = dataset.source()
                .with(new Source.Update(source, target.mode(), dataset.model().number(), given.fingerprint()));
        try (Delivery delivery = files.open(dataset.with(next))) {
            delivery.check(BuildOptions.of(source.crs(), source.idField(), 1));
        }
        await(datasets.setSource(dataset.id(), next));
        runner.submit(dataset.id(), Job.UPDATE);
        return dataset;
    }

    private Dataset open(GivenFiles given) {
        Dataset dataset = await(datasets.findByFingerprint(given.fingerprint()))
                .orElseGet(() -> datasets.create(
                        new DatasetStore.Draft(given.name(), given.source(), false, given.fingerprint())));
        if (!dataset.isImported()) {
            await(datasets.setSource(dataset.id(), given.source()));
            runner.submit(dataset.id(), Job.IMPORT);
        } else {
            LOG.infof(
                    "These files are already the dataset '%s'. Delete it on /admin to import them again.",
                    dataset.id());
        }
        await(datasets.all()).stream()
                .filter(other -> other.published() && !other.id().equals(dataset.id()))
                .filter(other -> !Collections.disjoint(
                        other.source().paths(), given.source().paths()))
                .forEach(other -> LOG.warnf(
                        "The dataset '%s' was made from some of the same files, and is still published.", other.id()));
        return dataset;
    }
}
