package org.ridgeline.analysis.home;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Scene;

/**
 * One window of a home.
 *
 * @param side by its place among the building's
 * @param loses whether a plan takes sun from it, and from no other window more
 */
public record Outlook(int side, Facade.Window window, boolean loses) {
    /** In minutes, over all seasons: the model is not exact enough to tell less. */
    private static final int NOTICEABLE = 4;

    /** A side that begins above the ground and has fewer floors is more likely a blind strip over the neighbour's roof. */
    private static final int FEWEST_UPPER_FLOORS = 3;

    /**
     * The window that loses most sun to any of the variants, summed over the seasons. If none loses any, the lowest on the
     * side that faces the site, of x and y. With a {@code floor}, only each side's nearest window counts.
     */
    public static Optional<Outlook> mostAffected(
            List<Facade> sides,
            @Nullable Integer floor,
            List<Season> seasons,
            Scene today,
            List<Newcomers> variants,
            double[] site) {
        int lowest = sides.stream()
                .mapToInt(side -> side.windows().get(0).floor())
                .min()
                .orElse(0);
        IntPredicate grounded = side -> sides.get(side).windows().get(0).floor() == lowest;
        List<Integer> order = IntStream.range(0, sides.size())
                .boxed()
                .sorted(Comparator.comparing((Integer side) -> !grounded.test(side))
                        .thenComparingDouble(side -> -facing(sides.get(side), site)))
                .toList();
        Optional<Outlook> worst = order.stream()
                .findFirst()
                .map(side -> new Outlook(side, sides.get(side).nearest(floor == null ? 0 : floor), false));
        int most = NOTICEABLE - 1;
        for (int side : order) {
            Facade facade = sides.get(side);
            if (!grounded.test(side) && facade.windows().size() < FEWEST_UPPER_FLOORS) {
                continue;
            }
            for (Facade.Window window : floor == null ? facade.windows() : List.of(facade.nearest(floor))) {
                for (Newcomers newcomers : variants) {
                    int lost = seasons.stream()
                            .mapToInt(season -> season.lostAt(window, today, newcomers))
                            .sum();
                    if (lost > most) {
                        most = lost;
                        worst = Optional.of(new Outlook(side, window, true));
                    }
                }
            }
        }
        return worst;
    }

    /** A side of few floors is more likely a porch. */
    private static double facing(Facade side, double[] site) {
        double[] place = side.windows().get(0).place();
        double turn =
                Math.atan2(site[0] - place[0], site[1] - place[1]) - Math.atan2(side.normal()[0], side.normal()[1]);
        return Math.cos(turn) + 0.2 * Math.min(3, side.windows().size());
    }
}
