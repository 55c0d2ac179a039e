package org.ridgeline.survey.strips;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.Trajectory;
import org.ridgeline.model.text.Message;

/**
 * A strip's points, each with the way back to the sensor.
 *
 * @param toSensor three numbers for each point, in metres
 * @param trajectory empty unless it is the origin
 */
public record StripRays(Strip strip, float[] toSensor, Origin origin, Trajectory trajectory) {
    /** Where the sensor's positions come from, best first. */
    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    public enum Origin {
        TRAJECTORY(Message.of("pipeline.takenFromTrajectory")),
        ECHOES(Message.of("pipeline.estimatedFromMultiple")),
        SCAN_ANGLES(Message.of("pipeline.estimatedFromScan")),
        VERTICAL(Message.of("pipeline.notKnownSo"));

        private final Message words;

        Origin(Message words) {
            this.words = words;
        }

        /** Completes "The sensor's positions were". */
        public Message words() {
            return words;
        }
    }

    public PointCloud points() {
        return strip.points();
    }

    public int size() {
        return strip.points().size();
    }

    /** The points from one index up to another. */
    public StripRays part(int from, int to) {
        PointCloud points = new PointCloud(to - from);
        IntStream.range(from, to).forEach(i -> points.add(points(), i));
        return new StripRays(
                new Strip(
                        strip.number(),
                        points,
                        Arrays.copyOfRange(strip.times(), from, to),
                        Arrays.copyOfRange(strip.scanAngles(), from, to)),
                Arrays.copyOfRange(toSensor, 3 * from, 3 * to),
                origin,
                trajectory);
    }

    /** The sensor moves with the points, so their beams keep their directions. */
    public StripRays corrected(Correction correction) {
        PointCloud from = points();
        PointCloud points = new PointCloud(size());
        for (int i = 0; i < size(); i++) {
            double[] place =
                    correction.apply(new double[] {from.x(i), from.y(i), from.z(i)}, strip.times()[i], trajectory);
            points.add(place[0], place[1], place[2], from.pointClass(i), from.returnNumber(i), from.returnCount(i));
        }
        return new StripRays(
                new Strip(strip.number(), points, strip.times(), strip.scanAngles()), toSensor, origin, trajectory);
    }
}
