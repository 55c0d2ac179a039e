package org.ridgeline.survey.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.Trajectory;

/** Finds where the sensor was for each point of a strip, whose points are in the order of time. */
public final class Sensors {
    /** In metres: a sensor is at least so high above its points, and a vertical ray comes from that high. */
    private static final double LOWEST = 20;

    private static final float ASSUMED_HEIGHT = 1000;

    /** In metres: echoes that are nearer to each other give no good direction. */
    private static final double SEPARATION = 2;

    /** A piece of the path is straight, and rests on at least so many pulses and seconds. */
    private static final int FEWEST_PULSES = 40;

    private static final double SHORTEST_PIECE = 2;

    /** In radians: half of the pulses must point at the estimate within this. */
    private static final double AIM = 0.02;

    /** In degrees. */
    private static final double WIDEST_ANGLE = 60;

    /** A straight piece of the path: where the sensor was at a time, and its velocity. */
    private record Piece(double time, double[] place, double[] velocity) {
        double[] at(double when) {
            return Vectors.plus(place, when - time, velocity);
        }
    }

    /** The line from a pulse's last echo through its first. */
    private record Line(double time, double[] place, double[] direction, double length) {}

    private Sensors() {}

    /** How many of the strip's points the trajectory covers. */
    public static long covered(Strip strip, Trajectory trajectory) {
        double[] place = new double[3];
        return Arrays.stream(strip.times())
                .filter(time -> trajectory.at(time, place))
                .count();
    }

    /** From the best evidence. A trajectory is used if it is given; the points that it misses get vertical rays. */
    public static StripRays of(Strip strip, Trajectory trajectory) {
        if (!trajectory.isEmpty()) {
            return beams(strip, StripRays.Origin.TRAJECTORY, trajectory, i -> {
                double[] place = new double[3];
                return trajectory.at(strip.times()[i], place) ? place : null;
            });
        }
        return byEchoes(strip)
                .or(() -> byAngles(strip))
                .orElseGet(() -> beams(strip, StripRays.Origin.VERTICAL, trajectory, i -> null));
    }

    private interface Positions {
        double @Nullable [] of(int point);
    }

    private static StripRays beams(Strip strip, StripRays.Origin origin, Trajectory trajectory, Positions positions) {
        PointCloud points = strip.points();
        float[] toSensor = new float[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            double[] sensor = positions.of(i);
            if (sensor != null && sensor[2] > points.z(i) + 1) {
                toSensor[3 * i] = (float) (sensor[0] - points.x(i));
                toSensor[3 * i + 1] = (float) (sensor[1] - points.y(i));
                toSensor[3 * i + 2] = (float) (sensor[2] - points.z(i));
            } else {
                toSensor[3 * i + 2] = ASSUMED_HEIGHT;
            }
        }
        return new StripRays(strip, toSensor, origin, trajectory);
    }

    private static Optional<StripRays> byEchoes(Strip strip) {
        List<Line> lines = lines(strip);
        TreeMap<Double, Piece> pieces = new TreeMap<>();
        for (int from = 0, to = 0; lines.size() - from >= FEWEST_PULSES; from = to) {
            to = from + FEWEST_PULSES;
            while (to < lines.size()
                    && (lines.get(to).time() - lines.get(from).time() < SHORTEST_PIECE
                            || lines.size() - to < FEWEST_PULSES)) {
                to++;
            }
            double start = lines.get(from).time();
            meet(lines.subList(from, to)).ifPresent(piece -> pieces.put(start, piece));
        }
        if (pieces.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(beams(strip, StripRays.Origin.ECHOES, Trajectory.NONE, i -> {
            double time = strip.times()[i];
            return Objects.requireNonNullElse(pieces.floorEntry(time), pieces.firstEntry())
                    .getValue()
                    .at(time);
        }));
    }

    private static List<Line> lines(Strip strip) {
        List<Line> lines = new ArrayList<>();
        PointCloud points = strip.points();
        double[] times = strip.times();
        for (int from = 0, to = 0; from < times.length; from = to) {
            int first = from;
            int last = from;
            for (to = from; to < times.length && Double.compare(times[to], times[from]) == 0; to++) {
                first = points.returnNumber(to) < points.returnNumber(first) ? to : first;
                last = points.returnNumber(to) > points.returnNumber(last) ? to : last;
            }
            if (first != last && to - from <= points.returnCount(first)) {
                double[] up = Vectors.plus(place(points, first), -1, place(points, last));
                double length = Rings.length(up);
                if (length > SEPARATION && up[2] > 0) {
                    lines.add(new Line(
                            times[from], place(points, last), Vectors.plus(new double[3], 1 / length, up), length));
                }
            }
        }
        return lines;
    }

    /** The steadily moving point that the lines pass nearest. A second round leaves out those that miss it widely. */
    private static Optional<Piece> meet(List<Line> lines) {
        Piece rough = fit(lines);
        double typical = medianMiss(lines, rough);
        Piece piece = fit(
                lines.stream().filter(line -> miss(line, rough) <= 3 * typical).toList());
        boolean aloft = lines.stream().allMatch(line -> piece.at(line.time())[2] > line.place()[2] + LOWEST);
        return aloft && medianMiss(lines, piece) < AIM ? Optional.of(piece) : Optional.empty();
    }

    private static Piece fit(List<Line> lines) {
        Line middle = lines.get(lines.size() / 2);
        double[][] normal = new double[6][6];
        double[] right = new double[6];
        for (Line line : lines) {
            double[] factors = {1, line.time() - middle.time()};
            double[] offset = Vectors.plus(line.place(), -1, middle.place());
            for (int a = 0; a < 6; a++) {
                for (int b = 0; b < 6; b++) {
                    double across = (a % 3 == b % 3 ? 1 : 0) - line.direction()[a % 3] * line.direction()[b % 3];
                    double weighted = line.length() * line.length() * across * factors[a / 3];
                    normal[a][b] += weighted * factors[b / 3];
                    right[a] += b < 3 ? weighted * offset[b] : 0;
                }
            }
        }
        double[] solved = solve(normal, right);
        return new Piece(middle.time(), Vectors.plus(middle.place(), 1, solved), Arrays.copyOfRange(solved, 3, 6));
    }

    private static double miss(Line line, Piece piece) {
        double[] way = Vectors.plus(piece.at(line.time()), -1, line.place());
        return Math.atan2(Rings.length(Vectors.cross(way, line.direction())), Vectors.dot(way, line.direction()));
    }

    private static double medianMiss(List<Line> lines, Piece piece) {
        return lines.stream().mapToDouble(line -> miss(line, piece)).sorted().toArray()[lines.size() / 2];
    }

    /** On a straight flight, a point's place follows its time, and the tangent of its angle times the flying height. */
    private static Optional<StripRays> byAngles(Strip strip) {
        PointCloud points = strip.points();
        double[][] normal = new double[3][3];
        double[][] right = new double[2][3];
        double meanZ = 0;
        for (int i = 0; i < points.size(); i++) {
            if (Math.abs(strip.scanAngles()[i]) > WIDEST_ANGLE) {
                return Optional.empty();
            }
            double[] terms = {1, strip.times()[i] - strip.times()[0], Math.tan(Math.toRadians(strip.scanAngles()[i]))};
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b < 3; b++) {
                    normal[a][b] += terms[a] * terms[b];
                }
                right[0][a] += terms[a] * (points.x(i) - points.x(0));
                right[1][a] += terms[a] * (points.y(i) - points.y(0));
            }
            meanZ += points.z(i) / points.size();
        }
        double[] east = solve(normal, right[0]);
        double[] north = solve(normal, right[1]);
        double height = Math.hypot(east[2], north[2]);
        double speed = Math.hypot(east[1], north[1]);
        boolean sideways = Math.abs(east[1] * east[2] + north[1] * north[2]) < 0.5 * speed * height;
        if (!(height > LOWEST && height < 20_000 && sideways)) {
            return Optional.empty();
        }
        double level = meanZ + height;
        return Optional.of(beams(strip, StripRays.Origin.SCAN_ANGLES, Trajectory.NONE, i -> {
            double aside = Math.tan(Math.toRadians(strip.scanAngles()[i])) * (level - points.z(i)) / height;
            return new double[] {points.x(i) - aside * east[2], points.y(i) - aside * north[2], level};
        }));
    }

    /** What the equations leave open is 0. */
    private static double[] solve(double[][] normal, double[] right) {
        return new SimpleMatrix(normal)
                .pseudoInverse()
                .mult(new SimpleMatrix(right))
                .getDDRM()
                .getData();
    }

    private static double[] place(PointCloud points, int i) {
        return new double[] {points.x(i), points.y(i), points.z(i)};
    }
}
