package org.ridgeline.reconstruct.partition;

import java.util.List;
import java.util.Optional;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.FacePrice;
import org.ridgeline.reconstruct.faces.Faces;
import org.ridgeline.reconstruct.faces.Segment;
import org.ridgeline.reconstruct.plan.LabelledCells;

/** Finds a roof's planes, cuts the footprint where they meet or step, and labels the cells by graph cut. */
public final class Partition {
    private Partition() {}

    /** The planes that the points show, whether or not they would become faces. */
    public static List<Segment> segments(Evidence evidence) {
        return Planes.of(evidence).segments();
    }

    /** Nothing, if the points show no roof at all. */
    public static Optional<LabelledCells> draw(Evidence evidence) {
        return Faces.draw(evidence, Planes.of(evidence), Faces.FREELY, FacePrice.forBuilding(evidence));
    }
}
