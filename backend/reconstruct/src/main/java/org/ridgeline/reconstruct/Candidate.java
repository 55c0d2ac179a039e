package org.ridgeline.reconstruct;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.evidence.Fit;
import org.ridgeline.reconstruct.plan.FlatBlocks;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * A valid model of one piece of a footprint, the method that made it, and its fit.
 *
 * @param evidence what it was drawn from
 * @param drawing null for a block
 */
record Candidate(
        String method, Evidence evidence, @Nullable LabelledCells drawing, RoofPlan plan, Shape solid, Fit fit) {
    static final String BLOCK = "block";

    /** LoD 1.3; nothing, if one block will do. */
    Optional<Shape> flatBlocks() {
        return Optional.ofNullable(drawing)
                .flatMap(roof -> FlatBlocks.of(roof, evidence))
                .flatMap(blocks -> validSolid(blocks.plan(evidence)));
    }

    static Optional<Shape> validSolid(RoofPlan plan) {
        try {
            return Optional.of(Extruder.extrude(plan));
        } catch (InvalidPlanException noSolid) {
            return Optional.empty();
        }
    }
}
