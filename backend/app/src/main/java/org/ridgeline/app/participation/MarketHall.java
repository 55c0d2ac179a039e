package org.ridgeline.app.participation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.app.projects.Design;

/** The demo's two designs, on the slope south of its old centre. Sizes are metres along the old town's edge, and toward it. */
record MarketHall(Ground ground) {
    private static final double X = 560_049;
    private static final double Y = 5_379_838;
    private static final double TURN = Math.toRadians(16);
    private static final double STEP = 7;
    private static final double SINGLE_STOREY = 20;

    Design longHall() {
        List<Proposal> parts = new ArrayList<>(List.of(
                house("Hall", box(-30, -3, 60, 13), 10.5, SINGLE_STOREY, "gable", 36),
                house("North aisle", box(-27, 10, 54, 5), 5, SINGLE_STOREY, "flat", 1),
                house("South aisle", box(-27, -9, 54, 6), 6.5, SINGLE_STOREY, "flat", 1),
                house("Porch", box(-5, -15, 10, 12), 8.5, SINGLE_STOREY, "gable", 36)));
        square(parts, -30, -9, 60, 4);
        for (int along : new int[] {-25, -17, 12, 20}) {
            parts.add(house("Stall " + (parts.size() - 7), box(along, -28, 5, 3), 2.9, SINGLE_STOREY, "gable", 30));
        }
        return new Design(parts, List.of());
    }

    Design marketHouse() {
        List<Proposal> parts = new ArrayList<>(List.of(
                house("Market house", box(-30, -14, 24, 30), 15, 4.5, "hip", 40),
                house("Clock tower", box(-6, -14, 6.5, 6.5), 29, SINGLE_STOREY, "hip", 62),
                house("Arcade", box(27, -12, 6, 26), 4.5, SINGLE_STOREY, "gable", 30)));
        square(parts, -6, 15, 33, 5);
        for (int along : new int[] {5, 15}) {
            parts.add(house("Stall " + (parts.size() - 7), box(along, 3, 5, 3), 2.9, SINGLE_STOREY, "gable", 30));
        }
        return new Design(parts, List.of());
    }

    /** Level terraces, one below the other. */
    private void square(List<Proposal> parts, double along, double top, double length, int steps) {
        for (int step = 1; step <= steps; step++) {
            List<double[]> outline = box(along, top - step * STEP, length, STEP);
            var heights = Arrays.stream(
                            Densifier.densify(Plans.polygon(outline), 2).getCoordinates())
                    .mapToDouble(corner -> ground.heightAt(corner.x, corner.y))
                    .summaryStatistics();
            List<Proposal.Block> slab =
                    List.of(new Proposal.Block(List.of(outline), heights.getMin(), heights.getMax() + 0.1));
            parts.add(new Proposal(
                    "Square, step " + step,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    slab,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null));
        }
    }

    private static Proposal house(
            String name, List<double[]> outline, double eaves, double storey, String roof, double pitch) {
        return new Proposal(name, outline, null, storey, eaves, roof, pitch, null, null, null, null, null, null, null);
    }

    private static List<double[]> box(double along, double toward, double length, double depth) {
        return List.of(
                corner(along, toward),
                corner(along + length, toward),
                corner(along + length, toward + depth),
                corner(along, toward + depth));
    }

    private static double[] corner(double along, double toward) {
        return new double[] {
            X + along * Math.cos(TURN) - toward * Math.sin(TURN), Y + along * Math.sin(TURN) + toward * Math.cos(TURN)
        };
    }
}
