package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The ground between two places of a profile as its mean plane, and what that adds to or takes from the sound. For one thread. */
final class Stretch {
    private static final double[] F_075 = powers(0.75);
    private static final double[] F_15 = powers(1.5);
    private static final double[] F_25 = powers(2.5);
    private static final double[] WAVENUMBERS = IntStream.range(0, Bands.COUNT)
            .mapToDouble(band -> 2 * Math.PI / Bands.wavelength(band))
            .toArray();

    /** The power with the ground, against that without, in each band. */
    final double[] gains = new double[Bands.COUNT];

    /** How far the ends lie above the plane; negative below it. */
    double startHeight;

    double endHeight;

    /** The plane's upward unit normal. */
    double normalX;

    double normalZ;

    private double span;
    private double softness;

    private static double[] powers(double exponent) {
        return IntStream.range(0, Bands.COUNT)
                .mapToDouble(band -> Math.pow(Bands.hertz(band), exponent))
                .toArray();
    }

    /** Fits the plane by least squares from one vertex to another, above which the ends stand at these elevations. */
    void fit(Profile ground, int first, int last, double startZ, double endZ) {
        double from = ground.x[first];
        double width = ground.x[last] - from;
        double middle = from + width / 2;
        double mean = ground.z[first];
        double slope = 0;
        softness = 0;
        if (width > 0.005) {
            double area = ground.area[last] - ground.area[first];
            mean = area / width;
            slope = 12 * (ground.moment[last] - ground.moment[first] - middle * area) / (width * width * width);
            softness = (ground.soft[last] - ground.soft[first]) / width;
        }
        normalZ = 1 / Math.sqrt(1 + slope * slope);
        normalX = -slope * normalZ;
        startHeight = (startZ - mean + slope * width / 2) * normalZ;
        endHeight = (endZ - mean - slope * width / 2) * normalZ;
        span = Math.abs(width + slope * (endZ - startZ)) * normalZ;
    }

    /** Fills the gains. {@code underSource} is the ground factor there, or NaN where the stretch begins at an edge. */
    void reflect(double underSource, boolean favourable) {
        double start = startHeight > 0 ? startHeight : 0;
        double end = endHeight > 0 ? endHeight : 0;
        double heights = start + end + 1e-9;
        double test = span / (30 * heights);
        double blended = test > 1 || Double.isNaN(underSource) ? softness : softness * test + underSource * (1 - test);
        double most = 0.3 * (1 - blended) * (favourable && test > 1 ? 3 - 2 / test : 1);
        if (softness < 1e-6) {
            Arrays.fill(gains, Math.exp(Math.log(10) * (favourable ? most : 0.3)));
            return;
        }
        most = Math.exp(Math.log(10) * most);
        if (favourable) {
            double turbulence = 6e-3 * span / heights;
            double bend = 1e-4 * span * span / (heights * heights);
            start += bend * start * start + turbulence;
            end += bend * end * end + turbulence;
        }
        double g13 = Math.pow(favourable ? softness : blended, 1.3);
        double g26 = g13 * g13;
        for (int band = 0; band < Bands.COUNT; band++) {
            double wd = span * 0.0185 * F_25[band] * g26 / (F_15[band] * g26 + 1300 * F_075[band] * g13 + 1.16e6);
            double near = wd > 200 ? 0 : 3 * wd * Math.exp(-Math.sqrt(wd));
            double k = WAVENUMBERS[band];
            double c = span * (1 + near) / ((1 + wd) * k);
            double root = Math.sqrt(2 * c);
            double gain = 4 * k * k * (start * (start - root) + c) * (end * (end - root) + c) / (span * span);
            gains[band] = gain < most ? gain : most;
        }
    }
}
