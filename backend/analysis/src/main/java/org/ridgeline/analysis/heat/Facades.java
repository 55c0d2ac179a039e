package org.ridgeline.analysis.heat;

import java.util.Arrays;

/**
 * The walls of a town, in the shade and in the sun from eight sides, as they warm up and cool down. Each place sees a mix of
 * these, and not the walls that stand there. For one thread.
 */
final class Facades {
    static final int SIDES = 8;

    /** The share of the sky in the view of a wall in a street. */
    private static final double SKY = 0.3;

    /**
     * What a person absorbs from walls at one moment, in W/m².
     *
     * @param sunlit how much more it is than {@code shaded} from a wall in the sun, by the side on which that is seen
     * @param mean the mean of those
     * @param steepness the tangent of the sun's altitude
     */
    record Glare(double shaded, double[] sunlit, double mean, double steepness) {
        /** The share of the walls that the sun reaches in a street that is so many times as high as wide. */
        double lit(double narrowness) {
            return steepness < narrowness ? steepness / narrowness : 1;
        }
    }

    private final float[] state = new float[2 * (SIDES + 1)];

    Facades(double temperature) {
        Arrays.fill(state, (float) temperature);
    }

    /** The side that a direction points to, clockwise from the grid's north. */
    static int side(double east, double north) {
        return Math.floorMod(Math.round(Math.atan2(east, north) / (2 * Math.PI) * SIDES), SIDES);
    }

    Glare pass(Moment moment) {
        double[] sun = moment.sun();
        double light = SKY * moment.diffuse() + (1 - SKY) * moment.glow();
        double infrared = Radiation.emitted(moment.air()) - SKY * moment.chill();
        double shaded = Material.WALL.pass(moment, light, infrared, state, 2 * SIDES);
        double[] sunlit = new double[SIDES];
        for (int side = 0; side < SIDES; side++) {
            double turn = 2 * Math.PI * side / SIDES;
            double facing = Math.max(0, -sun[0] * Math.sin(turn) - sun[1] * Math.cos(turn));
            sunlit[side] =
                    Material.WALL.pass(moment, light + facing * moment.beam(), infrared, state, 2 * side) - shaded;
        }
        // The walls that were in the sun stay warm after it has sunk.
        double steepness = Math.max(0.2, sun[2] / Math.hypot(sun[0], sun[1]));
        return new Glare(shaded, sunlit, Arrays.stream(sunlit).sum() / SIDES, steepness);
    }
}
