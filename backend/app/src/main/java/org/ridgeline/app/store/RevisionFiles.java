package org.ridgeline.app.store;

import jakarta.inject.Singleton;

/** The files in a dataset's folder that are named by a revision. */
@Singleton
public final class RevisionFiles {
    private final TerrainStore terrains;
    private final SurveyStore surveys;
    private final MeshStore meshes;

    RevisionFiles(TerrainStore terrains, SurveyStore surveys, MeshStore meshes) {
        this.terrains = terrains;
        this.surveys = surveys;
        this.meshes = meshes;
    }

    /** Call this where a revision begins: it must not inherit what an unfinished one of its number has left. */
    public void clear(Dataset dataset, int revision) {
        terrains.clear(dataset, revision);
        surveys.clear(dataset, revision);
        meshes.clear(dataset, revision);
    }
}
