package org.ridgeline.pipeline.buildings;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.mesh.SurfaceMesh;
import org.ridgeline.pipeline.models.Defect;

/** Takes a city's buildings as they are made: in a fixed order, on the thread that started the work. */
@FunctionalInterface
public interface BuildingSink {
    /** Called once, when the input has proved usable and before the first building. */
    default void begin(CoordinateSystem system, Terrain terrain) {}

    /** Called before the first footprint is reconstructed. The backlog can be used until the last one is. */
    default void waiting(PendingFootprints backlog) {}

    /** Called before the first building of a model file, with what finds its textures' pictures. */
    default void images(Images images) {}

    void accept(Building building);

    /** What a build from a survey calls, for a sink that also wants the points that the building was fitted to. */
    default void accept(Building building, PointCloud points) {
        accept(building);
    }

    /** Takes a building of a model file, with what is wrong with it. */
    default void accept(Building building, @Nullable Defect defect) {
        accept(building);
    }

    /** Called after a mesh's last object, while its tiles can still be made. */
    default void meshed(SurfaceMesh mesh) {}

    /** Called after a survey's last building, while its points can still be read. */
    default void surveyed(SurveyPoints cloud, Terrain terrain) {}
}
