package org.ridgeline.analysis.wind.flow;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The undisturbed wind by height.
 *
 * @param levels from the lowest up
 * @param roughness that of the land it has come over, in metres
 */
public record Inflow(List<Level> levels, double roughness) {
    /** A height in metres, the mean speed there in m/s, and the turbulent energy in m²/s². */
    public record Level(double height, double speed, double energy) {}

    /** The neutral profile over land of a roughness, through a speed at a height. */
    public static Inflow logarithmic(double roughness, double height, double speed) {
        double friction = Turbulence.KARMAN * speed / Math.log1p(height / roughness);
        return new Inflow(
                DoubleStream.iterate(0.25, z -> z < 3000, z -> 1.5 * z)
                        .mapToObj(z -> new Level(
                                z,
                                friction / Turbulence.KARMAN * Math.log1p(z / roughness),
                                Math.pow(friction / Turbulence.FRICTION_PER_ROOT, 2)))
                        .toList(),
                roughness);
    }

    /** The roughness is the one that keeps the lowest level's speed and turbulence in balance, and at most a street's. */
    public static Inflow measured(List<Level> levels) {
        Level lowest = levels.get(0);
        double friction = Turbulence.FRICTION_PER_ROOT * Math.sqrt(lowest.energy);
        double roughness = lowest.height / Math.expm1(Turbulence.KARMAN * lowest.speed / friction);
        return new Inflow(levels, Math.max(1e-4, Math.min(Turbulence.ROUGHNESS_OF_STREETS, roughness)));
    }

    /** Under the lowest level it falls by the law of the wall, and above the highest it stays. */
    public Level at(double height) {
        int above = 0;
        while (above < levels.size() - 1 && levels.get(above).height < height) {
            above++;
        }
        Level high = levels.get(above);
        Level low = above == 0 ? new Level(0, 0, high.energy) : levels.get(above - 1);
        double share = Math.min(
                1,
                Math.log((height + roughness) / (low.height + roughness))
                        / Math.log((high.height + roughness) / (low.height + roughness)));
        return new Level(
                height, low.speed + share * (high.speed - low.speed), low.energy + share * (high.energy - low.energy));
    }
}
