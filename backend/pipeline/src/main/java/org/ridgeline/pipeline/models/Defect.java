package org.ridgeline.pipeline.models;

import java.util.Map;
import java.util.Optional;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.text.Message;

/**
 * What is wrong with an imported building, which is kept all the same.
 *
 * @param fault a clause
 */
public record Defect(String building, Message fault) {
    /** An impossible size, or the first fault among a building's solids. Surfaces that do not claim to be a solid are not judged. */
    public static Optional<Defect> of(Building building) {
        if (building.parts().isEmpty()) {
            return Optional.of(new Defect(building.id(), Message.of("pipeline.noGeometry")));
        }
        Bounds box = building.bounds();
        if (Building.isOversized(box)) {
            return Optional.of(new Defect(
                    building.id(), Message.of("pipeline.measuresKmSo", Math.round(box.longestSide() / 1000))));
        }
        for (BuildingPart part : building.parts()) {
            for (Map.Entry<Lod, Shape> level : part.shapes().entrySet()) {
                Optional<Message> problem =
                        level.getValue().solid() ? SolidValidator.problem(level.getValue()) : Optional.empty();
                if (problem.isPresent()) {
                    Message owner = part.id() == null ? Message.NONE : Message.of("pipeline.part", part.id());
                    return Optional.of(new Defect(
                            building.id(),
                            Message.of("pipeline.lodSolidInvalid", level.getKey(), owner, problem.get())));
                }
            }
        }
        return Optional.empty();
    }
}
