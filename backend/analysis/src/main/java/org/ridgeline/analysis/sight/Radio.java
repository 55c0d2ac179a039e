package org.ridgeline.analysis.sight;

import java.util.Arrays;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;

/** Radio at one frequency: Fresnel zones, and the losses of ITU-R P.525 and P.526. */
record Radio(double gigahertz) {
    /** The share of the first Fresnel zone's radius that must be free. */
    static final double CLEAR = 0.6;

    /** The zone's surface is probed along so many lines, which have their corners at these shares of the way. */
    private static final int LINES = 12;

    private static final double[] CORNERS = {0, 0.02, 0.12, 0.35, 0.65, 0.88, 0.98, 1};

    double wavelength() {
        return 0.299792458 / gigahertz;
    }

    /** Of the first zone, at a share of a link's length. */
    double fresnelRadius(double length, double share) {
        return Math.sqrt(wavelength() * length * share * (1 - share));
    }

    /** In decibels. */
    double freeSpaceLoss(double length) {
        return 20 * Math.log10(4 * Math.PI * length / wavelength());
    }

    /** In decibels, where v is √2 times an edge's height above the line, in Fresnel radii. */
    static double knifeEdgeLoss(double v) {
        return v <= -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.hypot(v - 0.1, 1) + v - 0.1);
    }

    /** Whether nothing cuts the surface of the part of the first zone that must be free. The lowest lines go first. */
    boolean isClear(Scene scene, double[] from, double[] to, double refraction, Ray ray) {
        double[] d = {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
        double level = Math.hypot(d[0], d[1]);
        double length = Rings.length(d);
        double[] side = level == 0 ? new double[] {1, 0, 0} : new double[] {-d[1] / level, d[0] / level, 0};
        double[] down = {side[1] * d[2] / length, -side[0] * d[2] / length, -level / length};
        for (int line = 0; line < LINES && length > 0; line++) {
            int step = line % 2 == 0 ? line / 2 : -(line + 1) / 2;
            double sin = Math.sin(2 * Math.PI * step / LINES);
            double cos = Math.cos(2 * Math.PI * step / LINES);
            double[] last = from;
            for (int corner = 1; corner < CORNERS.length; corner++) {
                double share = CORNERS[corner];
                double radius = CLEAR * fresnelRadius(length, share);
                double[] next = new double[3];
                Arrays.setAll(
                        next, axis -> from[axis] + share * d[axis] + radius * (cos * down[axis] + sin * side[axis]));
                next[2] -= Scene.sag(level, share, refraction);
                if (!scene.sees(last, next, refraction, ray)) {
                    return false;
                }
                last = next;
            }
        }
        return true;
    }
}
