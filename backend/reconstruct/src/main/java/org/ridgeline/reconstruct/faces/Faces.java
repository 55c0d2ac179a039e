package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * Draws a roof twice. The sketch shows which faces pay for themselves. Their planes are refitted to those faces and
 * made regular, and the final drawing needs fewer lines.
 */
public final class Faces {
    /** Cuts wherever segments meet or step, and leaves the labels to the graph cut. */
    public static final Drafter FREELY = Faces::freely;

    /** The samples that a step needs to get a line, in the sketch, in the final drawing and in an outline. */
    private static final int SKETCH_SAMPLES = 3;

    private static final int FINAL_SAMPLES = 4;
    private static final int OUTLINE_SAMPLES = 2;

    /** Names the segment that roofs a place. */
    @FunctionalInterface
    public interface Roofing {
        int segmentAt(double x, double y);
    }

    /**
     * Where to cut the footprint.
     *
     * @param roofing if a method has chosen each place's segment itself
     */
    public record Draft(List<Cut> cuts, Optional<Roofing> roofing) {}

    /** A method's way of laying segments out. */
    @FunctionalInterface
    public interface Drafter {
        /** Takes the lines along which the segments meet, and those along which they step. */
        Draft draft(Evidence evidence, Segmentation segmentation, List<Cut> ridges, List<Cut> steps);
    }

    private Faces() {}

    /** Nothing, if the points show no roof at all. Level patches are added to {@code planar}. */
    public static Optional<LabelledCells> draw(
            Evidence evidence, Segmentation planar, Drafter drafter, FacePrice price) {
        RoughPatches.add(evidence, planar);
        Segmentation segmentation = Canopy.removed(evidence, planar);
        if (segmentation.segments().isEmpty()) {
            return Optional.empty();
        }
        Layout sketch = Layout.of(evidence, segmentation, drafter, price, SKETCH_SAMPLES);
        Segmentation faces = sketch.refitted();
        return Optional.of(
                (faces.segments().isEmpty() ? sketch : Layout.of(evidence, faces, drafter, price, FINAL_SAMPLES))
                        .drawing());
    }

    /** Draws the segments just as they are. */
    public static LabelledCells outline(Evidence evidence, Segmentation segmentation) {
        return Layout.of(evidence, segmentation, FREELY, FacePrice.forHouses(evidence), OUTLINE_SAMPLES)
                .drawing();
    }

    @SuppressWarnings("UnusedVariable") // a Drafter
    private static Draft freely(Evidence evidence, Segmentation segmentation, List<Cut> ridges, List<Cut> steps) {
        List<Cut> cuts = new ArrayList<>(ridges);
        cuts.addAll(steps);
        return new Draft(cuts, Optional.empty());
    }
}
