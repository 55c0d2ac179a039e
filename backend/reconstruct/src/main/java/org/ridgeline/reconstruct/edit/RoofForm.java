package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The roofs that cells can be given. Each is the lowest of some slopes over a rectangle. */
public enum RoofForm {
    FLAT,
    SHED,
    GABLE,
    HIP,
    /** Four slopes that meet in a point. */
    TENT,
    MANSARD;

    /** A height from 0 at the eaves to 1 at the ridge, where u runs from 0 to 1 along the ridge, and v across it. */
    record Slope(double base, double perU, double perV) {
        double at(double u, double v) {
            return base + perU * u + perV * v;
        }

        Slope mirrored() {
            return new Slope(base + perU + perV, -perU, -perV);
        }
    }

    /** The proportions to try on a rectangle that is so many times longer than wide, the most usual first. */
    List<List<Slope>> variants(double elongation) {
        Slope side = new Slope(0, 0, 2);
        List<List<Slope>> variants = new ArrayList<>();
        switch (this) {
            case FLAT -> variants.add(List.of(new Slope(0, 0, 0)));
            case SHED -> {
                variants.add(List.of(new Slope(0, 0, 1)));
                variants.add(List.of(new Slope(1, 0, -1)));
            }
            case GABLE -> {
                variants.add(symmetric(side));
                for (double ridge : new double[] {0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8}) {
                    // With level eaves, and with one pitch.
                    variants.add(List.of(new Slope(0, 0, 1 / ridge), new Slope(0, 0, 1 / (1 - ridge)).mirrored()));
                    double rise = 1 / Math.max(ridge, 1 - ridge);
                    variants.add(List.of(new Slope(1 - rise * ridge, 0, rise), new Slope(1 + rise * ridge, 0, -rise)));
                }
            }
            case HIP -> {
                for (double steepness : new double[] {1, 0.75, 1.4, 2, 3}) {
                    if (steepness * elongation > 1.05) {
                        variants.add(symmetric(side, new Slope(0, 2 * steepness * elongation, 0)));
                    }
                }
            }
            case TENT -> variants.add(symmetric(side, new Slope(0, 2, 0)));
            case MANSARD -> {
                for (double knee : new double[] {0.15, 0.08, 0.25}) {
                    for (double height : new double[] {0.75, 0.6, 0.9}) {
                        double upper = (1 - height) / (0.5 - knee);
                        variants.add(symmetric(new Slope(0, 0, height / knee), new Slope(1 - upper / 2, 0, upper)));
                    }
                }
            }
        }
        return variants;
    }

    private static List<Slope> symmetric(Slope... slopes) {
        return Stream.of(slopes)
                .flatMap(slope -> Stream.of(slope, slope.mirrored()))
                .toList();
    }
}
