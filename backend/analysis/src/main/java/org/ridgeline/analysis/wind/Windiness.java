package org.ridgeline.analysis.wind;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The wind at some places under each sector of a rose, and what a standard makes of it. Values are NaN where a place is not open. */
final class Windiness {
    final Rose rose;
    final Comfort standard;

    /** The local speed over the station's: by state, sector and place. */
    private final float[][][] ratios;

    private final double[] means;

    Windiness(Tunnel tunnel, Spots spots, Rose rose, Comfort standard) {
        this.rose = rose;
        this.standard = standard;
        means = rose.sectors().stream()
                .mapToDouble(sector -> sector.share() * sector.mean())
                .toArray();
        ratios = new float[tunnel.states()][means.length][];
        tunnel.blow(
                rose.bearings(),
                (state, sector, flow) -> ratios[state][sector] =
                        spots.read(state, probe -> flow.speed(probe) / WindOptions.SOLVED_SPEED));
    }

    private float[] at(int state, int place) {
        float[] own = new float[means.length];
        for (int sector = 0; sector < own.length; sector++) {
            own[sector] = ratio(state, sector, place);
        }
        return own;
    }

    float ratio(int state, int sector, int place) {
        return ratios[Math.min(state, ratios.length - 1)][sector][place];
    }

    boolean isOpen(int state, int place) {
        return !Float.isNaN(ratio(state, 0, place));
    }

    /** The mean, in m/s. */
    double speed(int state, int place) {
        return IntStream.range(0, means.length)
                .mapToDouble(sector -> means[sector] * ratio(state, sector, place))
                .sum();
    }

    double comfort(int state, int place) {
        return isOpen(state, place) ? standard.comfort(rose, at(state, place)) : Double.NaN;
    }

    double danger(int state, int place) {
        return isOpen(state, place) ? standard.danger(rose, at(state, place)) : Double.NaN;
    }

    /** The per cent of all hours in which a sector's wind is a nuisance. */
    double nuisance(int state, int sector, int place) {
        return 100 * rose.sectors().get(sector).over(standard.nuisance() / ratio(state, sector, place));
    }

    /** Over all sectors. */
    double nuisance(int state, int place) {
        return over(standard.nuisance(), state, place);
    }

    /** The per cent of the hours over a speed. */
    double over(double speed, int state, int place) {
        return 100 * rose.over(speed, at(state, place));
    }

    /** The sector that is a nuisance most often. */
    int culprit(int place) {
        return IntStream.range(0, means.length)
                .boxed()
                .max(Comparator.comparingDouble(sector -> nuisance(Tunnel.VARIANT, sector, place)))
                .orElseThrow();
    }
}
