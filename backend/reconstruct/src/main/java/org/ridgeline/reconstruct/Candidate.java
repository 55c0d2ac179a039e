package org.ridgeline.reconstruct;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;
import org.ridgeline.reconstruct.evidence.Fit;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * A valid model of one piece of a footprint, the method that made it, and its fit.
 *
 * @param drawing null for a block
 */
record Candidate(String method, @Nullable LabelledCells drawing, RoofPlan plan, Shape solid, Fit fit) {
    static final String BLOCK = "block";

    static Optional<Shape> validSolid(RoofPlan plan) {
        try {
            return Optional.of(Extruder.extrude(plan));
        } catch (InvalidPlanException noSolid) {
            return Optional.empty();
        }
    }
}
