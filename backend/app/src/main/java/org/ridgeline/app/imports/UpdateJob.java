package org.ridgeline.app.imports;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.IOException;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobHandler;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.Progress;

/** Makes a dataset's next revision from a later delivery. */
@Singleton
final class UpdateJob implements JobHandler {
    private final DatasetStore datasets;
    private final RevisionImport importer;

    UpdateJob(DatasetStore datasets, RevisionImport importer) {
        this.datasets = datasets;
        this.importer = importer;
    }

    @Override
    public String kind() {
        return Job.UPDATE;
    }

    @Override
    public void run(Job job, Progress progress) throws IOException {
        Dataset dataset = await(datasets.find(job.dataset())).orElseThrow();
        Source.Update update = dataset.source().update();
        // The last attempt may have been interrupted just after it had committed.
        if (update != null && update.base() == dataset.model().number()) {
            importer.run(dataset, update.mode(), progress);
        }
    }
}
