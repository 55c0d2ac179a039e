package org.ridgeline.analysis.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.text.Message;

/** Which of some directions each place sees, past the buildings and through the crowns. */
final class Shade {
    /** {@link Exposure#lit} takes so many directions at once. */
    private static final int AT_ONCE = 24;

    /** The share of the direct sun that passes a crown. The light that its leaves scatter is counted apart. */
    private static final double THROUGH_LEAVES = 0.03;

    private static final double THROUGH_BRANCHES = 0.5;

    private final List<int[]> pastBuildings = new ArrayList<>();
    private final List<int[]> pastCrowns = new ArrayList<>();

    /** The directions are unit vectors, of three numbers each. */
    Shade(Scene scene, Samples places, double[] directions, Work work, Message stage) {
        int batches = (directions.length / 3 + AT_ONCE - 1) / AT_ONCE;
        Scene crowns = scene.hasFoliage() ? scene.crowns() : null;
        for (int batch = 0; batch < batches; batch++) {
            double[] some = Arrays.copyOfRange(
                    directions, 3 * AT_ONCE * batch, Math.min(directions.length, 3 * AT_ONCE * (batch + 1)));
            pastBuildings.add(Exposure.lit(scene, places, some, part(work, 2 * batch, 2 * batches), stage));
            if (crowns != null) {
                pastCrowns.add(Exposure.lit(crowns, places, some, part(work, 2 * batch + 1, 2 * batches), stage));
            }
        }
    }

    /** Reports its progress as that of one among some parts. */
    static Work part(Work work, int part, int parts) {
        return new Work(
                work.threads(),
                (stage, done, total) ->
                        work.progress().report(stage, 100L * part + 100 * done / Math.max(1, total), 100L * parts));
    }

    /** The share of the light that passes crowns which have a share of their leaves. */
    static double through(double leaves) {
        return THROUGH_BRANCHES + leaves * (THROUGH_LEAVES - THROUGH_BRANCHES);
    }

    /** Whether a building or the terrain is in the way. */
    boolean isWalled(int place, int direction) {
        return !has(pastBuildings, place, direction);
    }

    /** The share of the light that arrives, where crowns pass so much of it. */
    double light(int place, int direction, double through) {
        return isWalled(place, direction) ? 0 : pastCrowns.isEmpty() || has(pastCrowns, place, direction) ? 1 : through;
    }

    private static boolean has(List<int[]> bits, int place, int direction) {
        return ((bits.get(direction / AT_ONCE)[place] >> (direction % AT_ONCE)) & 1) != 0;
    }
}
