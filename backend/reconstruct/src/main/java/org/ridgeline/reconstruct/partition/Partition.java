package org.ridgeline.reconstruct.partition;

import java.util.Optional;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Finds a roof's planes, cuts the footprint where they meet or step, labels the cells by graph cut, and keeps the
 * faces that pay for themselves. Then it refits the planes to those faces, and draws them again with fewer lines.
 */
public final class Partition {
    /** The samples that a step needs to get a line, in the sketch and in the final drawing. */
    private static final int SKETCH_SAMPLES = 3;

    private static final int FINAL_SAMPLES = 4;

    private Partition() {}

    /** Nothing, if the points show no roof at all. */
    public static Optional<RoofPlan> plan(Evidence evidence) {
        Segmentation segmentation = Segmentation.of(evidence);
        RoughPatches.add(evidence, segmentation);
        segmentation = Canopy.removed(evidence, segmentation);
        if (segmentation.segments().isEmpty()) {
            return Optional.empty();
        }
        Layout sketch = Layout.of(evidence, segmentation, SKETCH_SAMPLES);
        Segmentation faces = sketch.refitted();
        if (faces.segments().isEmpty()) {
            return Optional.of(sketch.plan());
        }
        Regulariser.regularise(faces.segments(), evidence.contour().directions(), faces.tolerance());
        return Optional.of(Layout.of(evidence, faces, FINAL_SAMPLES).plan());
    }
}
