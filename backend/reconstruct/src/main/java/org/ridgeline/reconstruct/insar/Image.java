package org.ridgeline.reconstruct.insar;

import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.raster.Quantiles;

/** An aspect after filtering, with the noise levels that its own pixels show. Powers are in units of open ground's. */
final class Image {
    /** In metres. Finer pixels are averaged up to this. */
    private static final double SPACING = 1.5;

    /** Below this coherence a pixel holds thermal noise alone. */
    private static final double INCOHERENT = 0.35;

    /** Powers are compared after this is added, so that a partly lit pixel at a shadow's edge is no blunder. */
    private static final double CUSHION = 0.06;

    /** The variances that simple parts leave unexplained: of a height in m², and of a power's logarithm. */
    private static final double HEIGHT_SLACK = 0.4;

    private static final double POWER_SLACK = 0.14;

    /** The share of open ground's coherence below which a pixel is taken to mix scatterers of different heights. */
    private static final double MIXED = 0.915;

    final Track track;
    final double usualHeight;
    /** NaN where there is no data. */
    final float[] despeckled;

    final float[] logPower;
    final float[] height;
    /** The inverse variance of the height; 0 where that is noise. */
    final float[] weight;
    /** Heights smoothed by their weights; NaN where they are noise. */
    final float[] smoothHeight;
    /** Positive where the coherence is lower than the power explains, as in crowns and in tall layover. */
    final float[] mixing;

    final double noise;
    /** Added to simulated power before it is compared with {@link #logPower}. */
    final float floor;

    final float powerWeight;
    /** In m²: the variance of a pixel's scatterers' heights at which its coherence falls to {@link #MIXED}. */
    final float mixedVariance;

    Image(Aspect given) {
        Aspect aspect = Filters.multilooked(given, SPACING);
        track = aspect.track();
        usualHeight = aspect.usualHeight();
        height = aspect.height();
        float[] coherence = aspect.coherence();
        int size = height.length;
        int columns = track.columns();
        float[] present = new float[size];
        for (int i = 0; i < size; i++) {
            present[i] = aspect.hasData(i) ? 1 : 0;
        }
        float[] power = normalised(aspect, present);
        float[] local = Filters.mean(power, present, columns);
        despeckled = Filters.despeckled(power, present, columns, aspect.looks());
        noise = noise(local, coherence);
        floor = (float) (noise + CUSHION);
        double looks = aspect.looks();
        powerWeight = (float) (0.5 / (1 / looks + 0.5 / (looks * looks) + POWER_SLACK));

        // The phase's variance follows from the coherence, and from how bright the pixel is among its neighbours.
        float[] phase = new float[size];
        logPower = new float[size];
        for (int i = 0; i < size; i++) {
            double squared = Math.min(0.99, coherence[i] * coherence[i]);
            boolean signal = present[i] > 0 && coherence[i] > INCOHERENT && power[i] > 2.5 * noise;
            phase[i] = signal ? (float) ((1 - squared) / squared * Math.max(0.3, local[i] / power[i])) : Float.NaN;
            logPower[i] = present[i] > 0 ? (float) (Math.log(power[i] + CUSHION) + 0.4 / looks) : Float.NaN;
        }
        double scale = heightVariancePerPhase(phase);
        weight = new float[size];
        for (int i = 0; i < size; i++) {
            weight[i] = Float.isNaN(phase[i]) ? 0 : (float) (1 / (scale * phase[i] + HEIGHT_SLACK));
        }
        smoothHeight = Filters.mean(height, weight, columns);
        for (int i = 0; i < size; i++) {
            smoothHeight[i] = weight[i] > 0 ? smoothHeight[i] : Float.NaN;
        }
        mixedVariance = (float) Math.max(4, -2 * Math.log(MIXED) * 2 * looks * scale);
        mixing = mixing(coherence, local);
    }

    private static float[] normalised(Aspect aspect, float[] present) {
        float[] power = aspect.intensity().clone();
        float[] local = Filters.mean(power, present, aspect.track().columns());
        float[] coherence = aspect.coherence();
        double coherent =
                Math.min(0.6, Quantiles.of(power.length, i -> present[i] > 0 ? coherence[i] : Double.NaN, 0.5));
        double level = Quantiles.of(
                power.length, i -> present[i] > 0 && coherence[i] >= coherent ? local[i] : Double.NaN, 0.4);
        for (int i = 0; i < power.length; i++) {
            power[i] = (float) (power[i] / level);
        }
        return power;
    }

    /** From the shadows, but no more than the coherence of the lit pixels allows. */
    private double noise(float[] local, float[] coherence) {
        double bound = Quantiles.of(local.length, i -> local[i] * (1 - coherence[i]), 0.4);
        double dark = Quantiles.of(local.length, i -> coherence[i] < INCOHERENT ? local[i] : Double.NaN, 0.4);
        return Math.max(1e-4, Math.min(0.4, dark < 1.5 * bound ? dark : bound));
    }

    /** From the differences between neighbours along the track, most of which lie on one surface. */
    private double heightVariancePerPhase(float[] phase) {
        int step = track.columns();
        double median = Quantiles.of(
                phase.length - step,
                i -> Math.abs(height[i + step] - height[i]) / Math.sqrt(phase[i + step] + phase[i]),
                0.5);
        return Double.isNaN(median) ? 1 : Math.pow(median / 0.6745, 2);
    }

    private float[] mixing(float[] coherence, float[] local) {
        float[] kept = new float[local.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] =
                    weight[i] > 0 && local[i] > 3 * noise ? (float) (coherence[i] / (1 - noise / local[i])) : Float.NaN;
        }
        double usual = Quantiles.of(kept.length, i -> kept[i], 0.6);
        double spread = 0.04 + Quantiles.of(kept.length, i -> kept[i], 0.85) - usual;
        for (int i = 0; i < kept.length; i++) {
            double evidence = (MIXED - kept[i] / usual) / spread;
            kept[i] = Double.isNaN(evidence) ? 0 : (float) Math.max(-1, Math.min(2, evidence));
        }
        return kept;
    }
}
