package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Set;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.app.store.Revision;
import org.ridgeline.app.store.RevisionFiles;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.Source;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.Progress;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.pipeline.texturing.Imagery;
import org.ridgeline.texture.Texturer;

/** Textures a few buildings from one more oriented photo, as a revision. Call it from a job, or between jobs. */
@Singleton
public final class PhotoTextures {
    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final RevisionFiles revisionFiles;
    private final RevisionTextures textures;

    PhotoTextures(
            BuildingStore buildings, TerrainStore terrains, RevisionFiles revisionFiles, RevisionTextures textures) {
        this.buildings = buildings;
        this.terrains = terrains;
        this.revisionFiles = revisionFiles;
        this.textures = textures;
    }

    /**
     * Faces keep their textures where the photo does not show them, or shows them much less sharply. If it shows none of
     * the buildings, the tally counts none and no revision is made.
     *
     * @param camera posed in the dataset's system, with a lens of the picture's size
     */
    public Texturer.Tally commit(Dataset dataset, Set<String> ids, Camera camera, Pixels picture, Progress progress)
            throws IOException {
        Revision before = dataset.model();
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        writer.complete();
        revisionFiles.clear(dataset, writer.number());
        Texturer.Tally tally = textures.buildings(
                dataset,
                writer,
                DatasetSystems.of(dataset),
                terrains.of(dataset),
                Imagery.of(camera, picture),
                ids::contains,
                progress);
        if (tally.buildings() > 0) {
            writer.commit(
                    new RevisionWriter.Place(before.crs(), before.extent(), before.timeZone()),
                    before.notes(),
                    Cause.of(Cause.Kind.PHOTO));
        }
        return tally;
    }

    /** Makes the revision that records that a photo was erased. */
    public void noteWithdrawal(Dataset dataset) {
        Revision before = dataset.model();
        RevisionWriter writer = buildings.begin(dataset, Source.Mode.ADD);
        writer.complete();
        revisionFiles.clear(dataset, writer.number());
        writer.commit(
                new RevisionWriter.Place(before.crs(), before.extent(), before.timeZone()),
                before.notes(),
                Cause.of(Cause.Kind.WITHDRAWAL));
    }
}
