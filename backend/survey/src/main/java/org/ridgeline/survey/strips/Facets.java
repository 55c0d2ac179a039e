package org.ridgeline.survey.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/** Finds planar patches in the squares where strips overlap. */
public final class Facets {
    /** The side of a square, and of the pieces into which planes are cut, in metres. */
    private static final int SQUARE = 32;

    private static final int PIECE = 8;

    /** More points of one strip in a square are thinned. */
    private static final int MOST_POINTS = 4 * SQUARE * SQUARE;

    private static final int FEWEST_POINTS = 12;

    /** In metres: how far a point may lie from its plane at least and at most, and how broad a patch must be. */
    private static final double TIGHTEST = 0.06;

    private static final double LOOSEST = 0.2;
    private static final double NARROWEST = 0.4;

    /** A square of the fixed grid. */
    public record Square(int column, int row) implements Comparable<Square> {
        static Square at(double x, double y) {
            return new Square((int) Math.floor(x / SQUARE), (int) Math.floor(y / SQUARE));
        }

        public Envelope envelope() {
            return new Envelope(
                    (double) column * SQUARE, (column + 1.0) * SQUARE, (double) row * SQUARE, (row + 1.0) * SQUARE);
        }

        @Override
        public int compareTo(Square other) {
            return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
        }
    }

    private Facets() {}

    /** The points of each square that are a pulse's only echo, and so lie on something solid. */
    public static Map<Square, int[]> bySquare(PointCloud points) {
        Map<Square, IntStream.Builder> found = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            if (points.returnCount(i) <= 1 && !PointClass.isNoise(points.pointClass(i))) {
                found.computeIfAbsent(Square.at(points.x(i), points.y(i)), square -> IntStream.builder())
                        .add(i);
            }
        }
        Map<Square, int[]> squares = new TreeMap<>();
        found.forEach((square, members) -> squares.put(square, members.build().toArray()));
        return squares;
    }

    /** Up to {@code most} of some squares, spread evenly. Those with roofs or slopes come first: flat ones fix only heights. */
    public static List<Square> choose(List<Square> squares, Map<Square, int[]> members, PointCloud points, int most) {
        Map<Boolean, List<Square>> byRelief = squares.stream().collect(Collectors.partitioningBy(square -> {
            var heights = Arrays.stream(members.getOrDefault(square, new int[0]))
                    .mapToDouble(points::z)
                    .summaryStatistics();
            return heights.getMax() - heights.getMin() > 3;
        }));
        List<Square> chosen = new ArrayList<>();
        for (boolean relief : new boolean[] {true, false}) {
            List<Square> all = byRelief.getOrDefault(relief, List.of());
            int count = Math.min(all.size(), most - chosen.size());
            IntStream.range(0, count).forEach(k -> chosen.add(all.get((int) ((long) k * all.size() / count))));
        }
        return chosen;
    }

    /** The patches among some points of a square. Without {@code beams}, they get none. */
    public static List<Facet> of(PointCloud all, int[] members, @Nullable StripRays beams) {
        int count = Math.min(members.length, MOST_POINTS);
        if (count < FEWEST_POINTS) {
            return List.of();
        }
        int[] kept = IntStream.range(0, count)
                .map(k -> members[(int) ((long) k * members.length / count)])
                .toArray();
        PointCloud points = new PointCloud(count);
        Arrays.stream(kept).forEach(i -> points.add(all, i));
        Neighbourhoods near = new Neighbourhoods(points, PointSpacing.of(points));
        double tolerance = Math.max(TIGHTEST, Math.min(LOOSEST, 3 * near.noise()));
        int[] regions = PlaneFinder.find(points, near, tolerance, FEWEST_POINTS).ofPoint();

        Map<Long, List<Integer>> pieces = new TreeMap<>();
        for (int k = 0; k < count; k++) {
            if (regions[k] != PlaneFinder.NONE) {
                long piece = Math.floorMod((long) Math.floor(points.x(k) / PIECE), 16) * 16L
                        + Math.floorMod((long) Math.floor(points.y(k) / PIECE), 16);
                pieces.computeIfAbsent(256L * regions[k] + piece, key -> new ArrayList<>())
                        .add(kept[k]);
            }
        }
        return pieces.values().stream()
                .filter(piece -> piece.size() >= FEWEST_POINTS)
                .flatMap(piece -> facet(all, piece, beams).stream())
                .toList();
    }

    private static Optional<Facet> facet(PointCloud points, List<Integer> piece, @Nullable StripRays beams) {
        Moments moments = new Moments();
        piece.forEach(i -> moments.add(points, i));
        if (moments.variances()[1] < NARROWEST * NARROWEST) {
            return Optional.empty();
        }
        double[] beam = new double[3];
        double[] forward = {0, 1};
        if (beams != null && beams.origin() == StripRays.Origin.TRAJECTORY) {
            Arrays.setAll(
                    beam,
                    axis -> -piece.stream()
                                    .mapToDouble(i -> beams.toSensor()[3 * i + axis])
                                    .sum()
                            / piece.size());
            forward = beams.trajectory().forward(beams.strip().times()[piece.get(piece.size() / 2)]);
        }
        FittedPlane plane = moments.fit();
        return Optional.of(new Facet(
                new double[] {plane.x(), plane.y(), plane.z()},
                new double[] {plane.nx(), plane.ny(), plane.nz()},
                beam,
                forward));
    }
}
