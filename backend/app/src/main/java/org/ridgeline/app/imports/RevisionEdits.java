package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.DatasetRules;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.PointArchive;
import org.ridgeline.app.store.Revision;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.Delivery;
import org.ridgeline.pipeline.InputFile;
import org.ridgeline.pipeline.Rebuilding;
import org.ridgeline.reconstruct.Reconstructor;

/** Makes a dataset's next revision from a few changed buildings. Only a job may call it, as jobs run one at a time. */
@Singleton
public final class RevisionEdits {
    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final SurveyStore surveys;
    private final PointArchive archive;
    private final DatasetFiles files;

    RevisionEdits(
            BuildingStore buildings,
            TerrainStore terrains,
            SurveyStore surveys,
            PointArchive archive,
            DatasetFiles files) {
        this.buildings = buildings;
        this.terrains = terrains;
        this.surveys = surveys;
        this.archive = archive;
        this.files = files;
    }

    /** Returns the revision's number. All other buildings keep their versions, and so their tiles. */
    public int commit(Dataset dataset, Rebuilding.Edit edit) throws IOException {
        Revision before = dataset.model();
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        surveys.clear(dataset, writer.number());
        terrains.carryOver(dataset, writer.number());
        PointArchive.Writer fitted = archive.writer(dataset);
        edit.removed().forEach(writer::remove);
        for (Reconstructor.Result made : edit.made()) {
            writer.replace(made.building());
            fitted.add(made.building(), made.points());
        }
        fitted.flush();
        Bounds core = writer.complete();
        Bounds shown = core.isEmpty() ? writer.showOnly(before.bounds()) : core;
        writer.commit(
                new RevisionWriter.Place(
                        before.crs(), Extents.of(shown, CoordinateSystem.parse(before.crs())), before.timeZone()),
                before.notes());
        files.keepWaiting(dataset);
        return writer.number();
    }

    /** The point files that the dataset was made from, or those in a folder on the server. */
    public List<Path> pointFiles(Dataset dataset, @Nullable String folder) {
        List<Path> places = folder == null
                ? files.delivered(dataset)
                : DatasetRules.source(folder).paths().stream().map(Path::of).toList();
        if (places.isEmpty()) {
            return List.of();
        }
        try (Delivery delivery = Delivery.open(places, null)) {
            return delivery.inspect().files().stream()
                    .filter(file -> file.kind() == InputFile.Kind.POINTS)
                    .map(InputFile::path)
                    .toList();
        }
    }
}
