package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.files.DiskFiles;

/** The files in a dataset's folder that are named by a revision. */
@Singleton
public final class RevisionFiles {
    private final TerrainStore terrains;
    private final SurveyStore surveys;
    private final CoverStore covers;
    private final MeshStore meshes;
    private final Lineage lineage;
    private final PointArchive points;
    private final Settings settings;

    RevisionFiles(
            TerrainStore terrains,
            SurveyStore surveys,
            CoverStore covers,
            MeshStore meshes,
            Lineage lineage,
            PointArchive points,
            Settings settings) {
        this.settings = settings;
        this.points = points;
        this.lineage = lineage;
        this.terrains = terrains;
        this.surveys = surveys;
        this.covers = covers;
        this.meshes = meshes;
    }

    /** Call this where a revision begins: it must not inherit what an unfinished one of its number has left. */
    public void clear(Dataset dataset, int revision) {
        terrains.clear(dataset, revision);
        surveys.clear(dataset, revision);
        covers.clear(dataset, revision);
        meshes.clear(dataset, revision);
        points.clear(dataset, revision);
        lineage.clear(dataset, revision);
        DiskFiles.deleteTree(deliveries(dataset, revision));
    }

    /** Where a revision that came from a delivery lists the files that the dataset then consists of. */
    public Path deliveries(Dataset dataset, int revision) {
        return settings.data()
                .dataset(dataset.id())
                .resolve(revision == 1 ? "deliveries.json" : "deliveries-" + revision + ".json");
    }

    /** The latest such list. */
    public Optional<Path> deliveries(Dataset dataset) {
        return lineage.files(dataset, revision -> deliveries(dataset, revision)).findFirst();
    }
}
