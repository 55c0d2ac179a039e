package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;

/** Moves the ridge or the eaves of cells. All their heights are stretched alike, so faces that met still meet. */
public final class RoofHeights {
    /** In metres: how far a height snaps, and how near a point must be to hold it. */
    private static final double REACH = 0.5;

    private static final double HOLD = 0.15;

    /** Cells whose corners differ by less than these metres are level, and move as a whole. */
    private static final double LEVEL = 0.05;

    private static final double TALLEST = 1000;

    /** What is moved. */
    public enum Handle {
        /** The highest corners; the lowest stay. */
        RIDGE,
        /** The lowest corners; the highest stay. */
        EAVE,
        /** Everything, by the highest corner. */
        ROOF
    }

    private final Selection chosen;
    private final Handle handle;
    private final double low;
    private final double high;

    private RoofHeights(Selection chosen, Handle asked) {
        this.chosen = chosen;
        DoubleSummaryStatistics heights = chosen.heights();
        low = heights.getMin();
        high = heights.getMax();
        handle = high - low < LEVEL ? Handle.ROOF : asked;
    }

    /** With {@code snap}, the elevation gives way to the one nearby that most points agree with, if there is one. */
    public static RoofPlan move(Selection chosen, Handle handle, double elevation, boolean snap) {
        RoofHeights heights = new RoofHeights(chosen, handle);
        double shift = elevation - (heights.handle == Handle.EAVE ? heights.low : heights.high);
        return heights.moved(snap ? heights.snapped(shift) : shift);
    }

    /** How much of the handle's move a place at this elevation makes. */
    private double share(double elevation) {
        return switch (handle) {
            case RIDGE -> (elevation - low) / (high - low);
            case EAVE -> (high - elevation) / (high - low);
            case ROOF -> 1;
        };
    }

    private double snapped(double wanted) {
        // Each point asks for the shift that would bring the roof to it. Those near the fixed end say little.
        List<double[]> votes = chosen.sample().stream()
                .filter(point -> share(point[3]) > 0.25)
                .map(point -> new double[] {(point[2] - point[3]) / share(point[3]), share(point[3]) * share(point[3])})
                .toList();
        double best = wanted;
        double most = 0;
        for (int step = -10; step <= 10; step++) {
            double trial = wanted + step * REACH / 10;
            double support =
                    votes.stream().mapToDouble(vote -> weight(vote, trial)).sum();
            best = support > most ? trial : best;
            most = Math.max(most, support);
        }
        if (most
                < Math.max(1, 0.05 * votes.stream().mapToDouble(vote -> vote[1]).sum())) {
            return wanted;
        }
        for (int round = 0; round < 5; round++) {
            double around = best;
            best = votes.stream()
                            .mapToDouble(vote -> weight(vote, around) * vote[0])
                            .sum()
                    / votes.stream().mapToDouble(vote -> weight(vote, around)).sum();
        }
        return best;
    }

    private static double weight(double[] vote, double shift) {
        double off = (vote[0] - shift) / HOLD;
        return vote[1] * Math.exp(-off * off / 2);
    }

    private RoofPlan moved(double shift) {
        RoofPlan plan = chosen.plan();
        double eave = low + shift * share(low);
        double ridge = high + shift * share(high);
        if (!(eave >= Math.min(low, plan.ground() + Selection.LOWEST) && ridge <= plan.ground() + TALLEST)) {
            throw Selection.refusal(Message.of("edit.roofWouldReach"), Message.of("edit.giveElevationBetween"));
        }
        if (ridge < eave) {
            throw Selection.refusal(Message.of("edit.ridgeWouldBelow"), Message.of("edit.moveWholeRoof"));
        }
        double stretch = handle == Handle.ROOF ? 1 : (ridge - eave) / (high - low);
        List<RoofPlan.Face> faces = new ArrayList<>(plan.faces());
        for (int cell : chosen.cells()) {
            Plane old = faces.get(cell).plane();
            faces.set(
                    cell,
                    new RoofPlan.Face(
                            faces.get(cell).outline(),
                            new Plane(
                                    old.x(),
                                    old.y(),
                                    eave + stretch * (old.z() - low),
                                    stretch * old.slopeX(),
                                    stretch * old.slopeY())));
        }
        return new RoofPlan(faces, plan.ground());
    }
}
