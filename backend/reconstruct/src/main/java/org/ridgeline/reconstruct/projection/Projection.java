package org.ridgeline.reconstruct.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.FacePrice;
import org.ridgeline.reconstruct.faces.Faces;
import org.ridgeline.reconstruct.faces.LineTracer;
import org.ridgeline.reconstruct.faces.Segment;
import org.ridgeline.reconstruct.faces.Segmentation;
import org.ridgeline.reconstruct.plan.LabelledCells;

/**
 * Takes the main ridge's azimuth from the height layers, and traces lines in the two projections along and across it.
 * The paper stops there. Here the points that are left over name the next azimuth, so wings may meet at any angle.
 */
public final class Projection {
    private static final int MOST_AZIMUTHS = 8;
    /** Faces within these radians of each other have one azimuth. */
    private static final double SAME = Math.toRadians(1.5);

    /** The faces, and the azimuths that gave any, as radians anticlockwise from east. */
    record Traced(Segmentation faces, List<Double> azimuths) {}

    private Projection() {}

    /** Nothing, if the points show no roof at all. */
    public static Optional<LabelledCells> draw(Evidence evidence) {
        return Faces.draw(evidence, trace(evidence).faces(), Faces.FREELY, FacePrice.forHouses(evidence));
    }

    static Traced trace(Evidence evidence) {
        LineTracer tracer = new LineTracer(evidence);
        HeightLayers layers = new HeightLayers(evidence);
        List<Segment> segments = tracer.segmentation().segments();
        List<Double> azimuths = new ArrayList<>();
        for (int round = 0; round < MOST_AZIMUTHS; round++) {
            OptionalDouble guess = layers.next(tracer.segmentation().ofPoint());
            if (guess.isEmpty()) {
                break;
            }
            int known = segments.size();
            tracer.trace(new double[] {guess.getAsDouble()}, false);
            OptionalDouble azimuth = azimuthOf(segments.subList(known, segments.size()));
            tracer.undo(known);
            if (azimuth.isPresent()) {
                tracer.trace(new double[] {azimuth.getAsDouble()}, true);
                azimuths.add(azimuth.getAsDouble());
            }
        }
        // Flat roofs name no azimuth, and a small face may be twisted against them all.
        tracer.trace(
                azimuths.isEmpty()
                        ? evidence.contour().directions()
                        : azimuths.stream().mapToDouble(a -> a).toArray(),
                false);
        return new Traced(tracer.segmentation(), azimuths);
    }

    /** That of the largest pitched face's own best plane, averaged with those of the faces that agree. */
    private static OptionalDouble azimuthOf(List<Segment> faces) {
        List<Segment> pitched = faces.stream()
                .filter(face -> face.moments().fit().nz() < 0.995)
                .sorted(Comparator.comparingInt(face -> -face.moments().count()))
                .toList();
        if (pitched.isEmpty()) {
            return OptionalDouble.empty();
        }
        double first = facing(pitched.get(0).moments().fit());
        double sum = 0;
        double weights = 0;
        for (Segment face : pitched) {
            double turn = Math.IEEEremainder(facing(face.moments().fit()) - first, Math.PI / 2);
            double weight = Math.abs(turn) < SAME ? Math.pow(face.moments().count(), 2) : 0;
            sum += weight * turn;
            weights += weight;
        }
        return OptionalDouble.of(first + sum / weights);
    }

    private static double facing(FittedPlane plane) {
        return Math.atan2(plane.ny(), plane.nx());
    }
}
