package org.ridgeline.reconstruct;

import java.util.Optional;
import java.util.function.Consumer;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Tries roof models from the most detailed down, until one is valid. */
final class RoofFinder {
    private final Method method;

    RoofFinder(Method method) {
        this.method = method;
    }

    /** Nothing, after giving the reason, if only a block is left. */
    Optional<Candidate> find(Evidence evidence, PointCloud points, Consumer<String> reasons) {
        double top = evidence.heightPercentile(0.5);
        Optional<Candidate> flat = Candidate.of(
                        method.label(), RoofPlan.block(evidence.contour().polygon(), evidence.ground(), top), points)
                .filter(candidate -> candidate.fit().nearShare() > 0.9);
        if (flat.isEmpty()) {
            reasons.accept("The roof is not one flat plane.");
        }
        return flat;
    }
}
