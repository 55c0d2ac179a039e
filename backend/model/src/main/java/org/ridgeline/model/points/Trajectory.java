package org.ridgeline.model.points;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A sensor's positions by GPS time, from one or several flights. */
public final class Trajectory {
    public static final Trajectory NONE = new Trajectory(List.of());

    /** In seconds: between records that are further apart, the position is not known. */
    private static final double LONGEST_GAP = 10;

    private static final double WEEK = 604_800;

    /** What adjusted GPS time leaves out. */
    private static final double ADJUSTMENT = 1e9;

    /** In seconds, to either side: the heading is taken over so long a piece. */
    private static final double HEADING_SPAN = 0.5;

    private final double[] times;
    private final double[][] records;

    /** Each record is a time, x, y and z. They may come in any order. */
    public Trajectory(List<double[]> given) {
        records = given.stream()
                .sorted(Comparator.comparingDouble(record -> record[0]))
                .toArray(double[][]::new);
        times = Arrays.stream(records).mapToDouble(record -> record[0]).toArray();
    }

    public boolean isEmpty() {
        return times.length == 0;
    }

    public List<double[]> records() {
        return List.of(records);
    }

    /** Writes x, y and z into {@code place}, or returns false if the time is not covered. */
    public boolean at(double time, double[] place) {
        // Trajectories usually count the seconds of the week, also where the points have adjusted GPS time.
        return interpolate(time, place) || (Math.abs(time) > WEEK && interpolate((time + ADJUSTMENT) % WEEK, place));
    }

    /** Whether a time is adjusted GPS time, while the trajectory has only seconds of some week. */
    public boolean countsOtherwise(double time) {
        return Math.abs(time) > WEEK && !isEmpty() && times[0] >= 0 && times[0] <= WEEK;
    }

    /** The level unit vector along the line of flight, at a time that is covered. */
    public double[] forward(double time) {
        double[] from = new double[3];
        double[] to = new double[3];
        for (double span = HEADING_SPAN; span > 1e-3; span /= 2) {
            if ((at(time - span, from) || at(time, from)) && (at(time + span, to) || at(time, to))) {
                double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
                if (length > 0) {
                    return new double[] {(to[0] - from[0]) / length, (to[1] - from[1]) / length};
                }
            }
        }
        return new double[] {0, 1};
    }

    private boolean interpolate(double time, double[] place) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        int last = found >= 0 ? found : next - 1;
        if (last < 0 || next == times.length || times[next] - times[last] > LONGEST_GAP) {
            return false;
        }
        double share = next == last ? 0 : (time - times[last]) / (times[next] - times[last]);
        for (int axis = 1; axis <= 3; axis++) {
            place[axis - 1] = records[last][axis] + share * (records[next][axis] - records[last][axis]);
        }
        return true;
    }
}
