package org.ridgeline.reconstruct;

import java.util.Optional;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Extruder;
import org.ridgeline.model.roof.InvalidPlanException;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Fit;

/** A valid model of one piece of a footprint, the method that made it, and its fit. */
record Candidate(String method, RoofPlan plan, Shape solid, Fit fit) {
    static final String BLOCK = "block";

    /** Nothing, if the plan gives no valid solid. */
    static Optional<Candidate> of(String method, RoofPlan plan, PointCloud points) {
        return validSolid(plan).map(solid -> new Candidate(method, plan, solid, Fit.of(solid, points)));
    }

    static Optional<Shape> validSolid(RoofPlan plan) {
        try {
            return Optional.of(Extruder.extrude(plan));
        } catch (InvalidPlanException noSolid) {
            return Optional.empty();
        }
    }
}
