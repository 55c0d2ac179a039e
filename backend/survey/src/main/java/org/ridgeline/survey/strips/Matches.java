package org.ridgeline.survey.strips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;

/** Pairs the patches of different strips that show the same plane. */
final class Matches {
    /** In metres: how far apart two patches' centres may be. */
    private static final double REACH = 6;

    private static final double PARALLEL = Math.cos(Math.toRadians(5));

    /** A patch of a strip, and where its centre lies after the strip's correction. */
    record Placed(int strip, Facet facet, double[] centre) {}

    /** Two patches, with the normal that they share. */
    record Match(Placed one, Placed other, double[] normal) {
        /** In metres, after the corrections. */
        double gap() {
            return Vectors.dot(normal, Vectors.plus(one.centre(), -1, other.centre()));
        }

        double gapBefore() {
            return Vectors.dot(
                    normal, Vectors.plus(one.facet().centre(), -1, other.facet().centre()));
        }
    }

    private Matches() {}

    /** For each patch, the nearest parallel one of each later strip whose plane is within {@code widest} metres. */
    static List<Match> among(List<Placed> patches, double widest) {
        Map<Long, List<Placed>> cells = new HashMap<>();
        patches.forEach(patch -> cells.computeIfAbsent(cell(patch, 0, 0), key -> new ArrayList<>())
                .add(patch));
        List<Match> matches = new ArrayList<>();
        for (Placed one : patches) {
            Map<Integer, Match> best = new TreeMap<>();
            for (int around = 0; around < 9; around++) {
                for (Placed other : cells.getOrDefault(cell(one, around % 3 - 1, around / 3 - 1), List.of())) {
                    double cosine =
                            Vectors.dot(one.facet().normal(), other.facet().normal());
                    if (other.strip() > one.strip() && Math.abs(cosine) > PARALLEL) {
                        double[] sum = Vectors.plus(
                                one.facet().normal(),
                                Math.signum(cosine),
                                other.facet().normal());
                        Match match = new Match(one, other, Vectors.plus(new double[3], 1 / Rings.length(sum), sum));
                        if (Math.abs(match.gap()) < widest && distance(match) < REACH) {
                            best.merge(other.strip(), match, (a, b) -> distance(a) <= distance(b) ? a : b);
                        }
                    }
                }
            }
            matches.addAll(best.values());
        }
        return matches;
    }

    private static double distance(Match match) {
        return Rings.length(Vectors.plus(match.one().centre(), -1, match.other().centre()));
    }

    private static long cell(Placed patch, int east, int north) {
        return ((long) Math.floor(patch.centre()[0] / REACH) + east) * 1_000_000_007L
                + (long) Math.floor(patch.centre()[1] / REACH)
                + north;
    }
}
