package org.ridgeline.reconstruct.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.FacePrice;
import org.ridgeline.reconstruct.faces.Faces;
import org.ridgeline.reconstruct.faces.LineTracer;
import org.ridgeline.reconstruct.faces.Segmentation;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * Divides the footprint into a few cells, and gives each a roof from a catalogue. Faces slope square to the walls, and
 * are estimated from the points whose normals are compatible with that. Cells share their planes, so they join without
 * a seam. Knowing so much in advance, the method needs few points, and leaves out what the catalogue lacks.
 */
public final class Cells {
    /** A shorter wall, in metres, gives no line. */
    private static final double SHORTEST_WALL = 1.5;
    /** A wall within these metres of a longer one's line is approximated by that. */
    private static final double BUFFER = 0.4;

    private static final int MOST_LINES = 40;

    private Cells() {}

    /** Nothing, if the points show no roof at all. */
    public static Optional<LabelledCells> draw(Evidence evidence) {
        LineTracer tracer = new LineTracer(evidence);
        tracer.trace(evidence.contour().directions(), false);
        return Faces.draw(
                evidence,
                tracer.segmentation(),
                (known, faces, ridges, steps) -> draft(known, faces, steps),
                FacePrice.forBuilding(evidence));
    }

    private static Faces.Draft draft(Evidence evidence, Segmentation segmentation, List<Cut> steps) {
        List<Cut> lines = approximatingLines(evidence.contour());
        steps.stream()
                .limit(MOST_LINES)
                .forEach(step -> lines.add(Cut.whole(step.normalX(), step.normalY(), step.offset())));
        Cell root = new Decomposition(evidence, segmentation).divide(lines);
        return new Faces.Draft(root.cuts(), Optional.of(root));
    }

    private static List<Cut> approximatingLines(Contour contour) {
        List<Cut> lines = new ArrayList<>();
        for (Contour.Side side : contour.sides()) {
            if (side.length() >= SHORTEST_WALL
                    && lines.size() < MOST_LINES
                    && lines.stream().noneMatch(line -> covers(line, side))) {
                Cut wall = Cut.between(side.fromX(), side.fromY(), side.toX(), side.toY());
                lines.add(Cut.whole(wall.normalX(), wall.normalY(), wall.offset()));
            }
        }
        return lines;
    }

    private static boolean covers(Cut line, Contour.Side side) {
        return Math.abs(line.side(side.fromX(), side.fromY())) < BUFFER
                && Math.abs(line.side(side.toX(), side.toY())) < BUFFER;
    }
}
