package org.ridgeline.analysis.sun;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.model.geometry.Rings;

/** Gathers a year's many sun positions into a few hundred directions, each the weighted mean of those near it. */
public final class SkyBins {
    private static final double WIDTH = Math.toRadians(3.5);

    private final Map<Integer, double[]> bins = new TreeMap<>();

    /** Ignores a unit direction that points under the horizon. */
    public void add(double[] direction, double weight) {
        if (direction[2] > 0 && weight > 0) {
            int ring = (int) (Math.asin(direction[2]) / WIDTH);
            int sector = (int) ((Math.atan2(direction[0], direction[1]) + Math.PI) * Math.cos(ring * WIDTH) / WIDTH);
            double[] bin = bins.computeIfAbsent(1000 * ring + sector, key -> new double[4]);
            Arrays.setAll(bin, i -> bin[i] + weight * (i < 3 ? direction[i] : 1));
        }
    }

    public Sky toSky(boolean cosine) {
        return new Sky(
                bins.values().stream()
                        .flatMapToDouble(bin ->
                                Arrays.stream(bin, 0, 3).map(part -> part / Rings.length(Arrays.copyOf(bin, 3))))
                        .toArray(),
                bins.values().stream().mapToDouble(bin -> bin[3]).toArray(),
                cosine,
                0);
    }
}
