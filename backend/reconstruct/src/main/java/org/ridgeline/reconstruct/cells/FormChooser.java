package org.ridgeline.reconstruct.cells;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Misfit;
import org.ridgeline.reconstruct.faces.Segmentation;

/** Chooses a cell's roof. Each side gets the planes with most compatible points, and the forms compete with those. */
final class FormChooser {
    /** What each metre of distance adds to a miss: little, as no form has dormers. */
    private static final double FAR = 0.3;
    /** What a face of a form costs, in square metres of misfit. */
    private static final double FACE = 0.7;
    /** A plane with a smaller gradient is level. */
    private static final double LEVEL_GRADIENT = 0.09;
    /** A large cell is judged by about so many of its points. */
    private static final int SAMPLE = 400;

    private final PointCloud points;
    private final int[] ofPoint;
    private final List<Plane> planes;
    private final double[] normalZs;
    private final Misfit misfit;
    private final int[] votes;

    FormChooser(Evidence evidence, Segmentation segmentation) {
        points = evidence.points();
        ofPoint = segmentation.ofPoint();
        planes = segmentation.planes();
        normalZs = planes.stream().mapToDouble(Plane::normalZ).toArray();
        misfit = new Misfit(evidence, ofPoint, FAR);
        votes = new int[planes.size()];
    }

    /** The cheapest roof over the points, and how mixed their segments are. */
    record Choice(Cell.Roofed cell, double impurity) {}

    Choice choose(int[] members) {
        Arrays.fill(votes, 0);
        for (int point : members) {
            if (ofPoint[point] != Segmentation.NONE) {
                votes[ofPoint[point]]++;
            }
        }
        int[] segments = slots();
        int filled = 0;
        for (int slot = 0; slot < Form.SLOTS; slot++) {
            filled |= segments[slot] < 0 ? 0 : 1 << slot;
        }
        int available = filled;
        Form[] forms = Form.CATALOGUE.stream()
                .filter(form -> (form.slots() & ~available) == 0)
                .toArray(Form[]::new);
        double[] costs = misfits(forms, segments, members);
        int best = 0;
        for (int i = 0; i < forms.length; i++) {
            costs[i] += FACE * Integer.bitCount(forms[i].slots());
            best = costs[i] < costs[best] ? i : best;
        }
        double sum = 0;
        double squares = 0;
        for (int count : votes) {
            sum += count;
            squares += (double) count * count;
        }
        return new Choice(
                new Cell.Roofed(forms[best], segments, planes, costs[best]), sum == 0 ? 0 : sum - squares / sum);
    }

    /** Each slot's segment, or -1. Sides are counted from the pitched plane with most votes; some slot is filled. */
    private int[] slots() {
        int main = -1;
        int any = 0;
        for (int segment = 0; segment < votes.length; segment++) {
            if (planes.get(segment).gradient() > LEVEL_GRADIENT && (main < 0 || votes[segment] > votes[main])) {
                main = segment;
            }
            any = votes[segment] > votes[any] ? segment : any;
        }
        int[] segments = new int[Form.SLOTS];
        Arrays.fill(segments, -1);
        for (int segment = 0; segment < votes.length; segment++) {
            if (votes[segment] >= 2 || segment == any) {
                Plane plane = planes.get(segment);
                int slot = plane.gradient() > LEVEL_GRADIENT ? side(plane, planes.get(main)) : Form.LEVEL;
                int loser = seat(segments, slot, segment);
                if (loser >= 0 && slot < Form.SIDES) {
                    seat(segments, slot + Form.SIDES, loser);
                }
            }
        }
        return segments;
    }

    /** Gives the slot to the segment with more votes, and returns the other. */
    private int seat(int[] segments, int slot, int segment) {
        int holder = segments[slot];
        if (holder >= 0 && votes[holder] >= votes[segment]) {
            return segment;
        }
        segments[slot] = segment;
        return holder;
    }

    private static int side(Plane plane, Plane first) {
        double ahead = first.slopeX() * plane.slopeX() + first.slopeY() * plane.slopeY();
        double left = first.slopeX() * plane.slopeY() - first.slopeY() * plane.slopeX();
        return Math.abs(ahead) > Math.abs(left) ? (ahead > 0 ? 0 : 2) : left > 0 ? 1 : 3;
    }

    private double[] misfits(Form[] forms, int[] segments, int[] members) {
        double[] sums = new double[forms.length];
        double[] heights = new double[Form.SLOTS];
        double[] costs = new double[Form.SLOTS];
        int stride = 1 + members.length / SAMPLE;
        for (int at = 0; at < members.length; at += stride) {
            int point = members[at];
            for (int slot = 0; slot < Form.SLOTS; slot++) {
                if (segments[slot] >= 0) {
                    heights[slot] = planes.get(segments[slot]).heightAt(points.x(point), points.y(point));
                    double above = (points.z(point) - heights[slot]) * normalZs[segments[slot]];
                    costs[slot] = stride * misfit.cost(point, misfit.distance(point, above));
                }
            }
            for (int i = 0; i < forms.length; i++) {
                sums[i] += costs[forms[i].slotAt(heights)];
            }
        }
        return sums;
    }
}
