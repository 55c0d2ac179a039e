package org.ridgeline.survey.strips;

import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.Trajectory;

/**
 * What brings a strip into place: first the boresight, and then a rigid motion.
 *
 * @param pivot the place that the strip turns about
 * @param turn about the x, y and z axes, in radians
 */
public record Correction(Boresight boresight, double[] pivot, double[] shift, double[] turn) {
    public static final Correction NONE = new Correction(Boresight.NONE, new double[3], new double[3], new double[3]);

    /** Moves a point. The boresight counts where the trajectory covers its time. */
    public double[] apply(double[] place, double time, Trajectory trajectory) {
        double[] sensor = new double[3];
        return !boresight.equals(Boresight.NONE) && trajectory.at(time, sensor)
                ? apply(place, Vectors.plus(place, -1, sensor), trajectory.forward(time))
                : moved(place);
    }

    /** As above, given the beam from the sensor to the point, and the direction of flight. */
    double[] apply(double[] place, double[] beam, double[] forward) {
        return moved(Vectors.plus(Vectors.plus(place, -1, beam), 1, boresight.turn(beam, forward)));
    }

    private double[] moved(double[] place) {
        return Vectors.plus(Vectors.plus(pivot, 1, shift), 1, Vectors.rotated(Vectors.plus(place, -1, pivot), turn));
    }
}
