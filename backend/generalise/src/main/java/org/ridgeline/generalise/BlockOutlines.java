package org.ridgeline.generalise;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.generalise.simplify.Simplifier;
import org.ridgeline.model.geometry.Rings;

/** Simplifies the outlines of terraces and blocks, by cell decomposition where it can. */
final class BlockOutlines {
    /** In metres: an outer wall of a terrace moves out no further, so that a street stays open. */
    private static final double MOST_FILL = 2.5;
    /** In distances: a block has no notch that is narrower. */
    private static final double NOTCH = 0.8;

    private static final double MOST_AREA_CHANGE = 0.25;

    private final Scale scale;
    private final Envelope interior;
    private final double tolerance;
    private final OutlineSimplifier cautious;

    /** Outside the {@code interior}, an outline only grows. */
    BlockOutlines(Scale scale, Envelope interior) {
        this.scale = scale;
        this.interior = interior;
        tolerance = scale.distance() / 2;
        cautious = new OutlineSimplifier(tolerance, Math.min(tolerance, MOST_FILL), tolerance, interior);
    }

    Geometry simplify(Geometry outline) {
        if (outline.getNumPoints() <= 5) {
            return outline;
        }
        Geometry smooth = scale.showsBlocks() ? Outlines.closed(List.of(outline), NOTCH * scale.distance()) : outline;
        if (smooth.isEmpty()) {
            return outline;
        }
        if (smooth instanceof Polygon polygon && interior.contains(polygon.getEnvelopeInternal())) {
            for (double share = 1; share >= 0.5; share /= 2) {
                Geometry square = Outlines.of(Simplifier.simplify(polygon, share * tolerance));
                if (isFaithful(square, polygon)) {
                    return square;
                }
            }
        }
        return cautious.simplify(smooth);
    }

    private boolean isFaithful(Geometry result, Polygon source) {
        double reach = scale.showsBlocks() ? tolerance : Math.min(1.5 * tolerance, MOST_FILL);
        return result instanceof Polygon
                && Math.abs(result.getArea() / source.getArea() - 1) <= MOST_AREA_CHANGE
                && Arrays.stream(result.getCoordinates())
                        .allMatch(corner -> source.isWithinDistance(Rings.FACTORY.createPoint(corner), reach))
                && result.isValid();
    }
}
