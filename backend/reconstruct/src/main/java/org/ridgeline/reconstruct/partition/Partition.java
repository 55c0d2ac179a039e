package org.ridgeline.reconstruct.partition;

import java.util.Optional;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.FacePrice;
import org.ridgeline.reconstruct.faces.Faces;
import org.ridgeline.reconstruct.plan.LabelledCells;

/** Finds a roof's planes, cuts the footprint where they meet or step, and labels the cells by graph cut. */
public final class Partition {
    private Partition() {}

    /** Nothing, if the points show no roof at all. */
    public static Optional<LabelledCells> draw(Evidence evidence) {
        return Faces.draw(evidence, Planes.of(evidence), Faces.FREELY, FacePrice.forBuilding(evidence));
    }
}
