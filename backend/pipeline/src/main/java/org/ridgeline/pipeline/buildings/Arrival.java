package org.ridgeline.pipeline.buildings;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.pipeline.models.Defect;

/**
 * A building as it comes from a build.
 *
 * @param points those that it was fitted to, if it was made from a survey
 * @param defect what is wrong with one from a model file
 * @param images finds the pictures of its textures
 */
public record Arrival(
        Building building,
        @Nullable PointCloud points,
        @Nullable Defect defect,
        Images images) {
    public static Arrival of(Building building) {
        return new Arrival(building, null, null, Images.NONE);
    }
}
