package org.ridgeline.survey.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.Boresight;

/**
 * Solves for the boresight angles and each strip's rigid motion. Every pair of matched patches gives one linear equation:
 * their distance along the shared normal is zero. Matching and solving alternate, while the distance that is tolerated falls.
 *
 * <p>Overlaps cannot tell a roll or a pitch from shifts of all strips, nor say where the whole survey lies. Among the equal
 * solutions, a prior picks the one that moves the fewest strips.
 */
public final class Adjustment {
    private static final List<String> ANGLES = List.of("roll", "pitch", "yaw");
    private static final List<String> MOTIONS = List.of("shift x", "shift y", "shift z", "turn x", "turn y", "turn z");
    private static final int ROUNDS = 16;

    /** In metres: the first round's tolerance, the last one's, and the error of one equation. */
    private static final double FIRST_TOLERANCE = 2;

    private static final double LAST_TOLERANCE = 0.04;
    private static final double ERROR = 0.05;

    /** In metres: patches that are further apart in the end are taken for changes, not for residuals. */
    private static final double WIDEST_GAP = 0.3;

    /** In metres: the motion that is expected of a strip at first, and at least. */
    private static final double LOOSE = 1;

    private static final double TIGHT = 0.01;

    /** A parameter is determined if its standard error is under this: metres, and radians of boresight. */
    private static final double KNOWN_MOTION = 0.05;

    private static final double KNOWN_ANGLE = Math.toRadians(0.02);

    /** The tilt of a normal that is more upright than this is noise, and says nothing about places in plan. */
    private static final double LEVEL = Math.cos(Math.toRadians(4));

    private final List<List<Facet>> strips;
    private final boolean firstFixed;
    private final double[][] pivots;
    private final double[] radii;

    /** The three angles in radians, and then for each strip its shift and its turn times its radius, in metres. */
    private final double[] values;

    private double[][] normal = new double[0][];
    private double[] right = new double[0];

    private Adjustment(List<List<Facet>> strips, boolean firstFixed) {
        this.strips = strips;
        this.firstFixed = firstFixed;
        values = new double[3 + 6 * strips.size()];
        pivots = new double[strips.size()][3];
        radii = new double[strips.size()];
        for (int strip = 0; strip < radii.length; strip++) {
            List<Facet> facets = strips.get(strip);
            double[] pivot = pivots[strip];
            Arrays.setAll(
                    pivot,
                    axis -> facets.stream()
                            .mapToDouble(facet -> facet.centre()[axis])
                            .average()
                            .orElse(0));
            radii[strip] = Math.max(
                    10,
                    facets.stream()
                            .mapToDouble(facet -> Rings.length(Vectors.plus(facet.centre(), -1, pivot)))
                            .average()
                            .orElse(0));
        }
    }

    /** With {@code firstFixed}, the first strip is a reference that does not move. */
    public static Alignment of(List<List<Facet>> strips, boolean firstFixed) {
        return new Adjustment(strips, firstFixed).solve();
    }

    private Alignment solve() {
        for (int round = 0; round < ROUNDS; round++) {
            double tolerance = Math.max(LAST_TOLERANCE, FIRST_TOLERANCE * Math.pow(0.6, round));
            gather(matches(Math.max(WIDEST_GAP, 3 * tolerance)), tolerance);
            boolean early = round < ROUNDS / 4;
            step(!early, early ? tolerance * tolerance / (ERROR * ERROR) : 0);
        }
        List<Matches.Match> matches = matches(WIDEST_GAP);
        gather(matches, LAST_TOLERANCE);
        return new Alignment(
                boresight(),
                undetermined(0, ANGLES, KNOWN_ANGLE),
                residual(matches),
                IntStream.range(0, strips.size())
                        .mapToObj(strip -> new Alignment.Fit(
                                correction(strip),
                                residual(matches.stream()
                                        .filter(match -> match.one().strip() == strip
                                                || match.other().strip() == strip)
                                        .toList()),
                                undetermined(3 + 6 * strip, MOTIONS, KNOWN_MOTION)))
                        .toList());
    }

    private List<Matches.Match> matches(double widest) {
        List<Matches.Placed> placed = new ArrayList<>();
        for (int strip = 0; strip < strips.size(); strip++) {
            Correction correction = correction(strip);
            for (Facet facet : strips.get(strip)) {
                placed.add(new Matches.Placed(
                        strip, facet, correction.apply(facet.centre(), facet.beam(), facet.forward())));
            }
        }
        return Matches.among(placed, widest);
    }

    private void gather(List<Matches.Match> matches, double tolerance) {
        Workers.stopIfCancelled();
        normal = new double[values.length][values.length];
        right = new double[values.length];
        for (Matches.Match match : matches) {
            double[] n = Math.abs(match.normal()[2]) > LEVEL ? new double[] {0, 0, match.normal()[2]} : match.normal();
            int[] columns = new int[15];
            double[] slopes = new double[15];
            derive(match.one(), n, 1, 3, columns, slopes);
            derive(match.other(), n, -1, 9, columns, slopes);
            double gap = match.gap();
            double weight = 1 / (ERROR * ERROR * (1 + gap * gap / (tolerance * tolerance)));
            for (int a = 0; a < columns.length; a++) {
                for (int b = 0; b < columns.length; b++) {
                    normal[columns[a]][columns[b]] += weight * slopes[a] * slopes[b];
                }
                right[columns[a]] -= weight * slopes[a] * gap;
            }
        }
    }

    /** How a patch moves along a normal with the angles, and with its strip's six parameters, which go at {@code first}. */
    private void derive(Matches.Placed patch, double[] n, int sign, int first, int[] columns, double[] slopes) {
        double[][] axes = Boresight.axes(patch.facet().forward());
        double[] byAngle = Vectors.cross(patch.facet().beam(), n);
        double[] byTurn = Vectors.cross(Vectors.plus(patch.centre(), -1, pivots[patch.strip()]), n);
        for (int axis = 0; axis < 3; axis++) {
            columns[axis] = axis;
            slopes[axis] += sign * Vectors.dot(axes[axis], byAngle);
            columns[first + axis] = 3 + 6 * patch.strip() + axis;
            slopes[first + axis] = sign * n[axis];
            columns[first + 3 + axis] = 6 + 6 * patch.strip() + axis;
            slopes[first + 3 + axis] = sign * byTurn[axis] / radii[patch.strip()];
        }
    }

    /**
     * With {@code sparse}, a strip is expected to move no more than it already has.
     *
     * @param damping in multiples of the prior. Early matches are partly wrong, and would trade degrees of pitch for tens of
     *     metres of shift.
     */
    private void step(boolean sparse, double damping) {
        List<String> open = undetermined(0, ANGLES, KNOWN_ANGLE);
        for (int at = 0; at < values.length; at++) {
            int first = 3 + (at - 3) / 6 * 6;
            double expected = at < 3
                    ? (open.contains(ANGLES.get(at)) ? 1e-9 : Math.toRadians(1))
                    : firstFixed && first == 3
                            ? 1e-7
                            : sparse
                                    ? Math.max(
                                            TIGHT,
                                            Math.sqrt(Arrays.stream(values, first, first + 6)
                                                    .map(v -> v * v)
                                                    .sum()))
                                    : LOOSE;
            normal[at][at] += (1 + damping) / (expected * expected);
            right[at] -= values[at] / (expected * expected);
        }
        double[] change =
                scaledInverse(normal).mult(new SimpleMatrix(right)).getDDRM().getData();
        Arrays.setAll(values, at -> at < 3 && open.contains(ANGLES.get(at)) ? 0 : values[at] + change[at]);
    }

    /** Those of a group of parameters whose standard error is too large, even if all others were known. */
    private List<String> undetermined(int first, List<String> names, double limit) {
        double[][] block = new double[names.size()][];
        for (int row = 0; row < block.length; row++) {
            block[row] = Arrays.copyOfRange(normal[first + row], first, first + block.length);
            block[row][row] += 1 / (400 * limit * limit);
        }
        SimpleMatrix covariance = scaledInverse(block);
        return IntStream.range(0, block.length)
                .filter(at -> covariance.get(at, at) > limit * limit)
                .mapToObj(names::get)
                .toList();
    }

    /** Radians and metres differ by many orders, so the diagonal is scaled to 1 first. */
    private static SimpleMatrix scaledInverse(double[][] matrix) {
        SimpleMatrix scale = SimpleMatrix.diag(IntStream.range(0, matrix.length)
                .mapToDouble(at -> 1 / Math.sqrt(matrix[at][at]))
                .toArray());
        return scale.mult(scale.mult(new SimpleMatrix(matrix)).mult(scale).invert())
                .mult(scale);
    }

    private Boresight boresight() {
        return new Boresight(Math.toDegrees(values[0]), Math.toDegrees(values[1]), Math.toDegrees(values[2]));
    }

    private Correction correction(int strip) {
        int first = 3 + 6 * strip;
        return new Correction(
                boresight(),
                pivots[strip],
                Arrays.copyOfRange(values, first, first + 3),
                Arrays.stream(values, first + 3, first + 6)
                        .map(turn -> turn / radii[strip])
                        .toArray());
    }

    private static Alignment.Residual residual(List<Matches.Match> matches) {
        return new Alignment.Residual(
                matches.size(),
                Math.sqrt(matches.stream()
                        .mapToDouble(match -> match.gapBefore() * match.gapBefore())
                        .average()
                        .orElse(0)),
                Math.sqrt(matches.stream()
                        .mapToDouble(match -> match.gap() * match.gap())
                        .average()
                        .orElse(0)));
    }
}
