package org.ridgeline.analysis.air;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.wind.Rose;
import org.ridgeline.analysis.wind.Spots;
import org.ridgeline.analysis.wind.Tunnel;
import org.ridgeline.analysis.wind.WindOptions;
import org.ridgeline.analysis.wind.flow.Plume;

/** The mean concentrations at some places over a rose, today and with the variant, in µg/m³. NaN where a place is not open. */
final class Dispersion {
    /** In m/s at the station: traffic and warmth stir the air about as much as such a wind, so a calm does not pile exhaust up. */
    private static final double STIRRING = 1;

    /** Whether the variant changes the wind or the sources. */
    final boolean differs;

    /** Those that anything releases, or that have a background. */
    final List<Pollutant> pollutants;

    private final Values values;

    /** By state, gas and place. */
    private final float[][][] arriving;

    private final AtomicBoolean balanced = new AtomicBoolean(true);

    Dispersion(Study study, Tunnel tunnel, Spots spots, Rose rose, Emissions emissions) {
        values = study.values();
        differs = study.showsVariant() || emissions.differ();
        boolean limited = Stream.of(Gas.NOX, Gas.PM10, Gas.PM25).anyMatch(emissions::has);
        pollutants = Arrays.stream(Pollutant.values())
                .filter(one -> one == Pollutant.OTHER ? emissions.has(Gas.TRACER) : limited || hasBackground(one))
                .toList();
        int states = differs ? 2 : 1;
        List<List<Emissions.Release>> releases = IntStream.range(0, states)
                .mapToObj(state -> emissions.releases(tunnel, state))
                .toList();
        float[][][][] bySector = new float[rose.sectors().size()][states][][];
        tunnel.blow(rose.bearings(), (own, sector, flow) -> {
            Plume plume = new Plume(flow);
            // Where only the sources change, both states share one flow.
            for (int state = own; state < states; state += tunnel.states()) {
                bySector[sector][state] = spread(plume, releases.get(state), spots, state);
            }
        });
        arriving = new float[states][Gas.values().length][spots.all.size()];
        double[] weights = weights(rose);
        for (int sector = 0; sector < weights.length; sector++) {
            for (int state = 0; state < states; state++) {
                for (int gas = 0; gas < Gas.values().length; gas++) {
                    for (int i = 0; i < spots.all.size(); i++) {
                        arriving[state][gas][i] += (float) (weights[sector] * bySector[sector][state][gas][i]);
                    }
                }
            }
        }
    }

    /** A concentration falls as the wind rises. The calm hours are shared among the sectors. */
    private static double[] weights(Rose rose) {
        double calm =
                1 - rose.sectors().stream().mapToDouble(Rose.Sector::share).sum();
        double stirring = rose.kind() == Rose.Kind.STEADY ? 0 : STIRRING;
        return rose.sectors().stream()
                .mapToDouble(sector -> WindOptions.SOLVED_SPEED
                        * sector.share()
                        * (sector.meanOf(speed -> 1 / Math.hypot(speed, stirring)) + calm / (1 - calm) / STIRRING))
                .toArray();
    }

    /** The gases come from the same roads, so each starts from the one before. */
    private float[][] spread(Plume plume, List<Emissions.Release> releases, Spots spots, int state) {
        float[][] found = new float[Gas.values().length][];
        Arrays.setAll(found, gas -> spots.read(state, probe -> 0));
        for (Emissions.Release release : releases) {
            if (!plume.spread(release.rates())) {
                balanced.set(false);
            }
            float[] amounts = spots.read(state, plume::at);
            for (int i = 0; i < amounts.length; i++) {
                found[release.gas().number][i] += amounts[i];
            }
        }
        return found;
    }

    /** Whether all that was released is accounted for. */
    boolean isBalanced() {
        return balanced.get();
    }

    boolean hasBackground(Pollutant pollutant) {
        return values.has(pollutant.background);
    }

    /** With the background, if there is one. */
    double at(Pollutant pollutant, int state, int place) {
        float[][] gases = arriving[Math.min(state, arriving.length - 1)];
        return pollutant.local(gas -> gases[gas.number][place], values.number("ozone"))
                + (hasBackground(pollutant) ? values.number(pollutant.background) : 0);
    }
}
