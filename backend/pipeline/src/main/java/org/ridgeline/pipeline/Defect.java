package org.ridgeline.pipeline;

import java.util.Map;
import java.util.Optional;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.solid.SolidValidator;

/**
 * What is wrong with an imported building, which is kept all the same.
 *
 * @param fault a clause
 */
public record Defect(String building, String fault) {
    /** An impossible size, or the first fault among a building's solids. Surfaces that do not claim to be a solid are not judged. */
    public static Optional<Defect> of(Building building) {
        if (building.parts().isEmpty()) {
            return Optional.of(new Defect(building.id(), "it has no geometry"));
        }
        Bounds box = building.bounds();
        if (Building.isOversized(box)) {
            return Optional.of(new Defect(
                    building.id(),
                    "it measures " + Math.round(box.longestSide() / 1000) + " km, so a vertex is probably astray"));
        }
        for (BuildingPart part : building.parts()) {
            for (Map.Entry<Lod, Shape> level : part.shapes().entrySet()) {
                Optional<String> problem =
                        level.getValue().solid() ? SolidValidator.problem(level.getValue()) : Optional.empty();
                if (problem.isPresent()) {
                    String owner = part.id() == null ? "" : " of part " + part.id();
                    return Optional.of(new Defect(
                            building.id(),
                            "the LoD " + level.getKey() + " solid" + owner + " is invalid: " + problem.get()));
                }
            }
        }
        return Optional.empty();
    }
}
