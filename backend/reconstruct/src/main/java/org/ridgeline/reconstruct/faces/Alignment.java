package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Raises and lowers planes so that ridges meet in one vertex and eaves are at one height. Each condition is linear in
 * the planes' heights. All are adjusted together by least squares, and one that the points do not allow is dropped.
 */
final class Alignment {
    private static final int MOST_CONDITIONS = 24;
    /** Eaves within these metres of each other may be at one height. */
    private static final double SAME_EAVES = 0.2;
    /** An eave is square to the slope within this sine. */
    private static final double SQUARE = 0.03;

    /** Holds when the segments' planes at the origin, weighted, add up to the target. */
    private record Condition(List<Segment> segments, double[] weights, double target) {
        double shortfall() {
            double sum = target;
            for (int i = 0; i < weights.length; i++) {
                sum -= weights[i] * segments.get(i).plane().heightAt(0, 0);
            }
            return sum;
        }
    }

    private record Eave(Segment segment, double height) {}

    private final double tolerance;
    private final List<Condition> conditions = new ArrayList<>();
    private int attempts;

    Alignment(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Makes four planes pass through one point. */
    void meet(List<Segment> four) {
        double[] weights = new double[4];
        double size = 0;
        for (int i = 0; i < 4; i++) {
            Plane a = four.get((i + 1) % 4).plane();
            Plane b = four.get((i + 2) % 4).plane();
            Plane c = four.get((i + 3) % 4).plane();
            double minor = (b.slopeX() - a.slopeX()) * (c.slopeY() - a.slopeY())
                    - (b.slopeY() - a.slopeY()) * (c.slopeX() - a.slopeX());
            weights[i] = i % 2 == 0 ? minor : -minor;
            size += Math.abs(minor);
        }
        if (size > 0.05) {
            attempt(new Condition(four, weights, 0));
        }
    }

    void levelEaves(List<Segment> segments, Evidence evidence) {
        List<Eave> eaves = new ArrayList<>();
        for (Segment segment : segments) {
            double height = eaveHeight(segment, evidence);
            if (!Double.isNaN(height)) {
                eaves.add(new Eave(segment, height));
            }
        }
        eaves.sort(Comparator.comparingDouble(Eave::height));
        for (int i = 1; i < eaves.size(); i++) {
            Segment a = eaves.get(i - 1).segment();
            Segment b = eaves.get(i).segment();
            double gap = eaveHeight(a, evidence) - eaveHeight(b, evidence);
            if (Math.abs(gap) < SAME_EAVES) {
                double target = a.plane().heightAt(0, 0) - b.plane().heightAt(0, 0) - gap;
                attempt(new Condition(List.of(a, b), new double[] {1, -1}, target));
            }
        }
    }

    /** Where the plane meets the longest wall along its lowest points; not a number if there is none. */
    private static double eaveHeight(Segment segment, Evidence evidence) {
        Plane plane = segment.plane();
        double gradient = plane.gradient();
        for (Contour.Side side : gradient > 0.15 ? evidence.contour().sides() : List.<Contour.Side>of()) {
            double from = plane.heightAt(side.fromX(), side.fromY());
            double to = plane.heightAt(side.toX(), side.toY());
            double middle = (from + to) / 2;
            if (side.length() > 2
                    && Math.abs(to - from) < SQUARE * gradient * side.length()
                    && Math.abs(segment.lowest() - middle) < 0.1 + gradient * evidence.spacing()) {
                return middle;
            }
        }
        return Double.NaN;
    }

    private void attempt(Condition condition) {
        if (attempts++ < MOST_CONDITIONS) {
            conditions.add(condition);
            if (!adjust()) {
                conditions.remove(conditions.size() - 1);
            }
        }
    }

    /** Moves the planes, unless the conditions contradict each other or the points. */
    private boolean adjust() {
        List<Segment> moved = conditions.stream()
                .flatMap(condition -> condition.segments().stream())
                .distinct()
                .toList();
        // In units that make a move's square its cost: a plane with many points moves little.
        double[] ease = moved.stream()
                .mapToDouble(segment -> 1
                        / (Math.sqrt(segment.moments().count())
                                * segment.plane().normalZ()))
                .toArray();
        int rows = conditions.size();
        DMatrixRMaj design = new DMatrixRMaj(rows, moved.size());
        DMatrixRMaj shortfalls = new DMatrixRMaj(rows, 1);
        for (int row = 0; row < rows; row++) {
            Condition condition = conditions.get(row);
            shortfalls.set(row, condition.shortfall());
            for (int i = 0; i < condition.weights().length; i++) {
                int column = moved.indexOf(condition.segments().get(i));
                design.set(row, column, condition.weights()[i] * ease[column]);
            }
        }
        DMatrixRMaj normal = CommonOps_DDRM.multTransB(design, design, null);
        for (int row = 0; row < rows; row++) {
            normal.add(row, row, 1e-12); // A condition may follow from the others.
        }
        DMatrixRMaj multipliers = new DMatrixRMaj(rows, 1);
        if (!CommonOps_DDRM.solveSPD(normal, shortfalls.copy(), multipliers)) {
            return false;
        }
        DMatrixRMaj moves = CommonOps_DDRM.multTransA(design, multipliers, null);
        CommonOps_DDRM.multAdd(-1, design, moves, shortfalls);
        boolean allowed = CommonOps_DDRM.elementMaxAbs(shortfalls) < 1e-6;
        Plane[] planes = new Plane[moved.size()];
        for (int i = 0; i < planes.length && allowed; i++) {
            Segment segment = moved.get(i);
            planes[i] = segment.plane().moved(0, 0, moves.get(i) * ease[i]);
            allowed = segment.moments().squares(planes[i]) < Regulariser.limit(segment, tolerance);
        }
        for (int i = 0; i < planes.length && allowed; i++) {
            moved.get(i).setPlane(planes[i]);
        }
        return allowed;
    }
}
