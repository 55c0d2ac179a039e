package org.ridgeline.reconstruct.partition;

import java.util.Optional;
import org.ridgeline.model.Tune;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Finds a roof's planes, cuts the footprint where they meet or step, labels the cells by graph cut, and keeps the
 * faces that pay for themselves. Then it refits the planes to those faces, and draws them again with fewer lines.
 */
public final class Partition {
    private static final int FIRST = (int) Tune.get("first", 3);
    private static final int SECOND = (int) Tune.get("second", 4);

    private Partition() {}

    /** Nothing, if the points show no roof at all. */
    public static Optional<RoofPlan> plan(Evidence evidence) {
        Segmentation segmentation = Segmentation.of(evidence);
        RoughPatches.add(evidence, segmentation);
        segmentation = Canopy.removed(evidence, segmentation);
        if (segmentation.segments().isEmpty()) {
            return Optional.empty();
        }
        Layout sketch = Layout.of(evidence, segmentation, FIRST);
        Segmentation faces = SECOND > 0 ? sketch.refitted() : segmentation;
        if (SECOND == 0 || faces.segments().isEmpty()) {
            return Optional.of(sketch.plan());
        }
        Regulariser.regularise(faces.segments(), evidence.contour().directions(), faces.tolerance());
        return Optional.of(Layout.of(evidence, faces, SECOND).plan());
    }
}
