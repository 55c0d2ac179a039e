package org.ridgeline.model.radar;

import org.ridgeline.model.raster.Quantiles;

/**
 * One interferometric radar image in slant range, row by row. A pixel that is NaN in any raster has no data.
 *
 * @param looks how many independent looks were averaged
 * @param intensity linear power
 * @param height unwrapped, in metres; noise where the coherence is low
 * @param coherence 0 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // rasters are too large to copy, and nobody changes them
public record Aspect(Track track, double looks, float[] intensity, float[] height, float[] coherence) {
    public Aspect {
        long pixels = (long) track.rows() * track.columns();
        if (intensity.length != pixels || height.length != pixels || coherence.length != pixels) {
            throw new IllegalArgumentException("The rasters do not fill the track's grid");
        }
    }

    /** Products fill their margins with NaN, with zero power, or with a height such as -9999. */
    public boolean hasData(int pixel) {
        return intensity[pixel] > 0
                && Math.abs(height[pixel]) < 9000
                && Float.isFinite(intensity[pixel] + coherence[pixel]);
    }

    /** The median height of the more coherent half of the pixels; NaN if there is no data. */
    public double usualHeight() {
        double least = Quantiles.of(coherence.length, i -> hasData(i) ? coherence[i] : Double.NaN, 0.5);
        return Quantiles.of(height.length, i -> hasData(i) && coherence[i] >= least ? height[i] : Double.NaN, 0.5);
    }
}
