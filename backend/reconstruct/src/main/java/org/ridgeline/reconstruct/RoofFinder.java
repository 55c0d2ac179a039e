package org.ridgeline.reconstruct;

import java.util.Optional;
import java.util.function.Consumer;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.partition.Partition;

/** Tries roof models from the most detailed down, until one is valid. */
final class RoofFinder {

    RoofFinder() {}

    /** Nothing, after giving the reason, if only a block is left. */
    Optional<Candidate> find(Evidence evidence, PointCloud points, Consumer<String> reasons) {
        Optional<RoofPlan> plan = Partition.plan(evidence);
        Optional<Candidate> model = plan.flatMap(found -> Candidate.of(Method.PARTITION.label(), found, points));
        if (model.isEmpty()) {
            reasons.accept(
                    plan.isEmpty()
                            ? "The points are too few or too scattered to show a roof."
                            : "The roof faces that were found gave no valid solid.");
        }
        return model;
    }
}
