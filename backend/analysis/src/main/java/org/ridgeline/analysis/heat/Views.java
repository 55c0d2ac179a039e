package org.ridgeline.analysis.heat;

import java.util.Arrays;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.text.Message;

/** How the upper half of each place's view is shared among the sky, the crowns and the walls on each side. */
final class Views {
    static final int DIRECTIONS = 144;

    /** Columns, as shares of all that a standing person sees. {@link #COLD} is the sky, weighted by how cold it is there. */
    private static final int SKY = Facades.SIDES;

    private static final int COLD = SKY + 1;
    private static final int CROWNS = SKY + 2;

    /** Columns, as shares of what level ground sees. */
    private static final int GROUND_SKY = SKY + 3;

    private static final int GROUND_WALLS = SKY + 4;

    /** The height over the width of a street whose middle would see as much sky. */
    private static final int NARROWNESS = SKY + 5;

    private static final int COLUMNS = SKY + 6;

    /** How much of a clear sky's chill goes with each natural logarithm of the air mass. */
    private static final double WARMER_LOW_DOWN = 0.4;

    private final float[] shares;

    /** Crowns pass a share of the light. */
    Views(Scene scene, Samples places, double through, Work work) {
        Sky level = Sky.dome(DIRECTIONS, true, up -> 1);
        double[] body =
                Sky.dome(DIRECTIONS, false, Radiation::projected).times(0.5).weights();
        double[] d = level.directions();
        int[] sides = new int[DIRECTIONS];
        double[] cold = new double[DIRECTIONS];
        Arrays.setAll(sides, k -> Facades.side(d[3 * k], d[3 * k + 1]));
        // On level ground, that logarithm has a mean of a half.
        Arrays.setAll(cold, k -> Math.max(0, 1 + WARMER_LOW_DOWN * (Math.log(d[3 * k + 2]) + 0.5)));
        Message stage = Message.of("analysis.scanningSky");
        Shade shade = new Shade(scene, places, d, work, stage);
        shares = new float[COLUMNS * places.size()];
        work.eachOfMany(stage, places.size(), place -> {
            int at = COLUMNS * place;
            for (int k = 0; k < DIRECTIONS; k++) {
                double ground = level.weights()[k] * d[3 * k + 2];
                if (shade.isWalled(place, k)) {
                    shares[at + sides[k]] += (float) body[k];
                    shares[at + GROUND_WALLS] += (float) ground;
                } else {
                    double light = shade.light(place, k, through);
                    shares[at + SKY] += (float) (light * body[k]);
                    shares[at + COLD] += (float) (light * body[k] * cold[k]);
                    shares[at + CROWNS] += (float) ((1 - light) * body[k]);
                    shares[at + GROUND_SKY] += (float) (light * ground);
                }
            }
            shares[at + NARROWNESS] = (float) Math.tan(Math.acos(Math.min(1, shares[at + GROUND_SKY]))) / 2;
        });
    }

    /** What a person absorbs from above, but for the sun itself. Crowns are as warm as the air. */
    double absorbed(int place, Moment moment, Facades.Glare walls) {
        int at = COLUMNS * place;
        double lit = walls.lit(shares[at + NARROWNESS]);
        double sum = Radiation.OF_LIGHT * (shares[at + SKY] * moment.diffuse() + shares[at + CROWNS] * moment.glow())
                + Radiation.OF_INFRARED
                        * ((shares[at + SKY] + shares[at + CROWNS]) * Radiation.emitted(moment.air())
                                - shares[at + COLD] * moment.chill());
        for (int side = 0; side < Facades.SIDES; side++) {
            sum += shares[at + side] * (walls.shaded() + lit * walls.sunlit()[side]);
        }
        return sum;
    }

    /** The light on the ground, but for the sun's own. */
    double lightOnGround(int place, Moment moment) {
        double sky = shares[COLUMNS * place + GROUND_SKY];
        return sky * moment.diffuse() + (1 - sky) * moment.glow();
    }

    /** With the little light that walls reflect, which the ground takes up about as a person does. */
    double infraredOnGround(int place, Moment moment, Facades.Glare walls) {
        int at = COLUMNS * place;
        double fromWalls = (walls.shaded() + walls.lit(shares[at + NARROWNESS]) * walls.mean()) / Radiation.OF_INFRARED
                - Radiation.OF_LIGHT * moment.glow();
        return (1 - shares[at + GROUND_WALLS]) * Radiation.emitted(moment.air())
                - shares[at + GROUND_SKY] * moment.chill()
                + shares[at + GROUND_WALLS] * fromWalls;
    }
}
