package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobFailure;
import org.ridgeline.app.jobs.JobHandler;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.BuildOptions;
import org.ridgeline.pipeline.BuildingSink;
import org.ridgeline.pipeline.City;
import org.ridgeline.pipeline.CityBuilder;
import org.ridgeline.pipeline.Demo;

/** Runs the pipeline on a dataset's files, and stores the result as its first revision. */
@Singleton
final class ImportJob implements JobHandler {
    private static final Logger LOG = Logger.getLogger(ImportJob.class);

    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final DatasetFiles files;
    private final Settings settings;

    ImportJob(
            DatasetStore datasets,
            BuildingStore buildings,
            TerrainStore terrains,
            DatasetFiles files,
            Settings settings) {
        this.datasets = datasets;
        this.buildings = buildings;
        this.terrains = terrains;
        this.files = files;
        this.settings = settings;
    }

    @Override
    public String kind() {
        return Job.IMPORT;
    }

    @Override
    public void run(Job job, Progress progress) throws IOException {
        Dataset dataset = datasets.find(job.dataset()).orElseThrow();
        if (dataset.revision() != null) {
            return; // The last attempt was interrupted just after it had committed.
        }
        try {
            build(dataset, progress);
        } catch (InputException problem) {
            throw new JobFailure(files.reword(dataset, String.valueOf(problem.getMessage())));
        }
    }

    private void build(Dataset dataset, Progress progress) throws IOException {
        List<Path> inputs = dataset.generated()
                ? Demo.write(Files.createDirectories(files.folder(dataset)), settings.threads(), progress)
                : files.inputs(dataset);
        Sink sink = new Sink(buildings.begin(dataset), dataset.generated());
        Source source = dataset.source();
        City city = CityBuilder.build(
                inputs, BuildOptions.of(source.crs(), source.idField(), settings.threads()), sink, progress);
        String timeZone = sink.timeZone.join();
        progress.report("Saving", 0, 0);
        if (sink.writer.bounds().isEmpty()) {
            throw new InputException(
                    dataset.name(), "no footprint has a usable outline", "Check that the footprints are polygons.");
        }
        terrains.write(dataset, RevisionWriter.NUMBER, city.terrain());
        sink.writer.commit(city.crs().code(), Extents.of(sink.writer.bounds(), city.crs()), timeZone, city.notes());
        LOG.infof("%s: ready, with %d buildings", dataset.id(), city.summary().buildings());
    }

    /** Stores the buildings, and looks the time zone up meanwhile. */
    private static final class Sink implements BuildingSink {
        private final RevisionWriter writer;
        private final boolean isDemo;
        private CompletableFuture<String> timeZone = CompletableFuture.completedFuture(Demo.TIME_ZONE);

        Sink(RevisionWriter writer, boolean isDemo) {
            this.writer = writer;
            this.isDemo = isDemo;
        }

        @Override
        public void begin(CoordinateSystem crs, Terrain terrain) {
            if (!isDemo) {
                double[] centre =
                        crs.toWgs84(terrain.bounds().centreX(), terrain.bounds().centreY());
                timeZone = CompletableFuture.supplyAsync(() -> TimeZones.at(centre[0], centre[1]));
            }
        }

        @Override
        public void accept(Building building) {
            writer.add(building);
        }
    }
}
