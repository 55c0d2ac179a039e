package org.ridgeline.reconstruct.insar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** What the aspects say for a building part, or for a whole building. */
final class Support {
    /** The lead over bare ground and over trees at which a building is 63 % sure to be one. */
    private static final double SURE = 70;

    /** The confidence that is needed, as a share of the most that so many aspects can give. */
    private static final double ENOUGH = 0.45;

    /** Of the shadow that a part should cast, the share that must be there: in all, and in each aspect. */
    private static final double SHADOW = 0.45;

    private static final double SHADOW_IN_EACH = 0.15;
    private static final int LEAST_SHADOW = 12;

    /** By aspect. */
    private final double[] gains;

    private double lead;
    /** The misfit that is left beyond that of noise. */
    private double left;

    private boolean shadowless;
    /** The weighted squares of the heights' errors, and their weights. */
    private double squares;

    private double weights;
    private int pixels;

    private Support(int aspects) {
        gains = new double[aspects];
    }

    static Support of(Part part, List<Part> around, List<Simulated> simulations) {
        Support support = new Support(simulations.size());
        Window window = new Window(
                simulations.stream().map(simulated -> simulated.view).toList(),
                part,
                4,
                around.stream().filter(other -> other != part).toList(),
                0);
        int cast = 0;
        int seen = 0;
        for (Canvas without : window.canvases) {
            int aspect = 0;
            while (simulations.get(aspect).view != without.view) {
                aspect++;
            }
            Canvas with = new Canvas(without);
            support.gains[aspect] = with.gain(part, true);
            int[] shadow =
                    support.compare(without, with, simulations.get(aspect).noiseMisfit());
            support.shadowless |= shadow[0] >= 2 * LEAST_SHADOW && shadow[1] < SHADOW_IN_EACH * shadow[0];
            cast += shadow[0];
            seen += shadow[1];
            support.addHeights(part, simulations.get(aspect));
        }
        support.shadowless |= cast >= LEAST_SHADOW && seen < SHADOW * cast;
        support.lead = support.gain()
                - Crowns.instead(part, window).stream().mapToDouble(Fit::gain).sum();
        return support;
    }

    static Support sum(List<Support> parts) {
        Support sum = new Support(parts.get(0).gains.length);
        for (Support part : parts) {
            Arrays.setAll(sum.gains, aspect -> sum.gains[aspect] + part.gains[aspect]);
            sum.lead += part.lead;
            sum.left += part.left;
            sum.squares += part.squares;
            sum.weights += part.weights;
            sum.pixels += part.pixels;
        }
        return sum;
    }

    /** A bank or a mound is elevated too, but casts no shadow on some side. */
    boolean mayBeBuilt() {
        return !shadowless && lead > 0;
    }

    boolean isEnough() {
        return confidence() >= ENOUGH * agreement(gains.length);
    }

    /** 0 to 1: the product of how sure its existence is, how much of the misfit it explains, and how many aspects agree. */
    double confidence() {
        double explained = gain() / (gain() + Math.max(0, left));
        return lead <= 0 ? 0 : Math.rint(100 * (1 - Math.exp(-lead / SURE)) * explained * agreement(aspects())) / 100;
    }

    /** How many aspects it explains clearly better than its absence does. */
    int aspects() {
        double least = Math.max(0, 0.25 * gain() / gains.length);
        return (int) Arrays.stream(gains).filter(gain -> gain > least).count();
    }

    /** Between the measured and the simulated heights of its roofs' pixels, in metres. */
    double rmse() {
        return pixels == 0 ? 0 : Math.sqrt(squares / weights);
    }

    int pixels() {
        return pixels;
    }

    private double gain() {
        return Arrays.stream(gains).sum();
    }

    private static double agreement(int aspects) {
        return 1 - Math.pow(0.25, aspects);
    }

    /** Adds up what is left, and returns how many pixels the part darkens, and how many of those are dark. */
    private int[] compare(Canvas without, Canvas with, double noise) {
        Image image = with.view.image;
        double darkness = Math.log(image.floor + 0.3 * with.view.gains[View.GROUND]);
        int[] shadow = new int[2];
        for (int row = with.frame.firstRow(); row < with.frame.endRow(); row++) {
            for (int column = with.frame.firstColumn(); column < with.frame.endColumn(); column++) {
                float measured = image.logPower[row * image.track.columns() + column];
                if (with.misfit(row, column) != without.misfit(row, column)) {
                    left += with.misfit(row, column) - noise;
                    if (with.power(row, column) < 0.05 && without.power(row, column) > 0.3) {
                        shadow[0]++;
                        shadow[1] += measured < darkness ? 1 : 0;
                    }
                }
            }
        }
        return shadow;
    }

    private void addHeights(Part part, Simulated simulated) {
        Image image = simulated.view.image;
        Set<Integer> counted = new HashSet<>();
        for (double u = -part.halfU; u <= part.halfU; u += 0.8) {
            for (double v = -part.halfV; v <= part.halfV; v += 0.8) {
                Coordinate place = part.place(u, v);
                int pixel = image.track.pixel(place.x, place.y, part.roof(v));
                if (pixel >= 0
                        && image.weight[pixel] > 0
                        && !Float.isNaN(simulated.height[pixel])
                        && counted.add(pixel)) {
                    squares += image.weight[pixel] * simulated.squaredError(pixel);
                    weights += image.weight[pixel];
                    pixels++;
                }
            }
        }
    }
}
