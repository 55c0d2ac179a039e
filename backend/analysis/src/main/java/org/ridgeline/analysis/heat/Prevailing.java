package org.ridgeline.analysis.heat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few directions that bring most of a study's wind. Each costs a flow, so every hour takes the nearest of them. */
record Prevailing(List<Integer> bearings) {
    static final int MOST = 2;

    /** In degrees. */
    private static final int SECTOR = 30;

    /** Those which leave the least wind far from any of them, chosen one after the other. */
    static Prevailing of(List<Moment> counted) {
        List<Integer> chosen = new ArrayList<>();
        double left = Double.POSITIVE_INFINITY;
        while (chosen.size() < MOST) {
            ToDoubleFunction<Integer> misfit = bearing -> {
                Prevailing with = new Prevailing(
                        Stream.concat(chosen.stream(), Stream.of(bearing)).toList());
                return counted.stream()
                        .mapToDouble(moment -> moment.wind()
                                * Math.max(0, apart(with.nearest(moment.windFrom()), moment.windFrom()) - SECTOR / 2.0))
                        .sum();
            };
            int best = IntStream.range(0, 360 / SECTOR)
                    .mapToObj(sector -> sector * SECTOR)
                    .min(Comparator.comparingDouble(misfit))
                    .orElseThrow();
            if (misfit.applyAsDouble(best) >= left) {
                break;
            }
            left = misfit.applyAsDouble(best);
            chosen.add(best);
        }
        return new Prevailing(List.copyOf(chosen));
    }

    int nearest(double bearing) {
        return Collections.min(bearings, Comparator.comparingDouble(one -> apart(one, bearing)));
    }

    /** A shelter that asks another once for each direction. For one set of places. */
    Shelter from(Shelter shelter) {
        Map<Integer, float[]> known = new HashMap<>();
        return (places, from) -> known.computeIfAbsent(nearest(from), bearing -> shelter.shares(places, bearing));
    }

    private static double apart(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 360));
    }
}
