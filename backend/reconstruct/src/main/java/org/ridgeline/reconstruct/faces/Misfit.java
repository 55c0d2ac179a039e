package org.ridgeline.reconstruct.faces;

import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * What a roof pays for missing a point, in square metres.
 *
 * @param ofPoint as in a {@link Segmentation}
 * @param far what each metre of distance adds to a miss
 */
public record Misfit(Evidence evidence, int[] ofPoint, double far) {
    /** A point this many metres from its plane is a whole miss. */
    private static final double MISS = 0.2;
    /** The weight of a point on no segment, which may be on a wall, a tree or an aerial. */
    private static final double LOOSE = 0.4;
    /** Distances count up to these metres. */
    private static final double FURTHEST = 4;

    private static final double FURTHEST_LOOSE = 0.7;
    /** A point under a roof counts as far as the outer wall, and these metres more if it is on a segment. */
    private static final double FACADE = 0.7;

    /** Or so many spacings: in a sparse survey, a whole slope of a narrow house lies that near its wall. */
    private static final double FACADE_SPACINGS = 1.5;

    /** The distance that counts for a point so many metres above a roof, or below it. */
    public double distance(int point, double above) {
        boolean loose = ofPoint[point] == Segmentation.NONE;
        double cap = loose ? FURTHEST_LOOSE : FURTHEST;
        if (above < 0) {
            double facade = Math.max(FACADE, FACADE_SPACINGS * evidence.spacing());
            double wall = evidence.wallDistance(point) + (loose ? 0 : facade);
            cap = wall < cap ? wall : cap;
        }
        return Math.abs(above) < cap ? Math.abs(above) : cap;
    }

    public double cost(int point, double distance) {
        double miss = distance < MISS ? distance * distance / (MISS * MISS) : 1;
        return evidence.area(point) * (ofPoint[point] == Segmentation.NONE ? LOOSE : 1) * (miss + far * distance);
    }
}
