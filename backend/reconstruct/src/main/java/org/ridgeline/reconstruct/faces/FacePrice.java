package org.ridgeline.reconstruct.faces;

import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * What a face must do to be kept.
 *
 * @param squares the squared error, summed over its area, that it must take off the building, in m⁴
 * @param caution how much more a face behind a step must do, as a share
 */
public record FacePrice(double squares, double caution) {
    /** A face pays for itself if it saves these square metres of misfit. */
    static final double MISFIT = 7;
    /** Or if it takes these square metres off the building's mean square error. */
    private static final double MEAN_SQUARE = 0.014;
    /** Sparse points place a step poorly: caution grows by this times the square of the area per point. */
    private static final double SPARSE = 8;
    /** In square metres. */
    private static final double HOUSE = 100;

    public static FacePrice forBuilding(Evidence evidence) {
        return new FacePrice(
                MEAN_SQUARE * evidence.contour().polygon().getArea(), SPARSE * Math.pow(evidence.spacing(), 4));
    }

    /** For what may be a whole row or block, in which each house is to keep its own faces. */
    public static FacePrice forHouses(Evidence evidence) {
        return new FacePrice(
                MEAN_SQUARE * Math.min(HOUSE, evidence.contour().polygon().getArea()), 0);
    }
}
