package org.ridgeline.analysis.noise.propagation;

import org.jspecify.annotations.Nullable;

/**
 * A wall that shows a receiver the sources in a wedge. Places count from the receiver, and the wall runs from its start to its end
 * with the receiver, or the image before, on its right.
 *
 * @param nearer the wall that the sound meets next, or null if it goes on to the receiver
 */
record Mirror(
        @Nullable Mirror nearer,
        int face,
        double startX,
        double startY,
        double endX,
        double endY,
        double imageX,
        double imageY) {

    /** Null if the wall turns its back, or lies within {@code least} of the place that it would mirror. */
    static @Nullable Mirror of(Walls walls, int face, Receiver receiver, @Nullable Mirror nearer, double least) {
        double[] ends = walls.ends;
        double startX = ends[6 * face] - receiver.x();
        double startY = ends[6 * face + 1] - receiver.y();
        double east = ends[6 * face + 3] - ends[6 * face];
        double north = ends[6 * face + 4] - ends[6 * face + 1];
        double x = nearer == null ? 0 : nearer.imageX;
        double y = nearer == null ? 0 : nearer.imageY;
        double right = north * (x - startX) - east * (y - startY);
        double squared = east * east + north * north;
        if (right * right <= least * least * squared
                || (right < 0 && walls.obstacleOf(face).solid())) {
            return null;
        }
        double imageX = x - 2 * north * right / squared;
        double imageY = y + 2 * east * right / squared;
        return right > 0
                ? new Mirror(nearer, face, startX, startY, startX + east, startY + north, imageX, imageY)
                : new Mirror(nearer, face, startX + east, startY + north, startX, startY, imageX, imageY);
    }

    int order() {
        return nearer == null ? 1 : 1 + nearer.order();
    }

    /** Whether a place is before the wall, and in the wedge from the image through it. */
    boolean shows(double x, double y) {
        double east = x - imageX;
        double north = y - imageY;
        double fromStart = (startX - imageX) * north - (startY - imageY) * east;
        double fromEnd = (endX - imageX) * north - (endY - imageY) * east;
        return fromEnd < 0 && fromStart >= 0 && (endY - startY) * (x - startX) > (endX - startX) * (y - startY);
    }

    /** How far along the wall, as a share, the sound from a place that it shows is reflected. */
    double share(double x, double y) {
        double east = x - imageX;
        double north = y - imageY;
        return ((imageX - startX) * north - (imageY - startY) * east)
                / ((endX - startX) * north - (endY - startY) * east);
    }

    /** The square of the whole path's length from such a place. */
    double squaredLength(double x, double y) {
        return (x - imageX) * (x - imageX) + (y - imageY) * (y - imageY);
    }
}
