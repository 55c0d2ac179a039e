package org.ridgeline.analysis.proposal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.model.city.Surface;

/**
 * How a model file's heights stand to the city's ground. Architects count from the ground floor, and surveyors from the sea.
 *
 * @param ground the lowest under the model's corners
 * @param fromZero whether the model has a floor at 0, with at most cellars below it
 */
public record Footing(double base, double top, double ground, boolean fromZero) {
    /** In metres: a plinth, a slope or a coarse terrain explains so much. */
    private static final double SLACK = 2;

    private static final double DEEPEST_CELLAR = 20;

    public static Footing of(List<Surface> surfaces, Ground terrain) {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ground = new DoubleSummaryStatistics();
        boolean zero = false;
        for (Surface surface : surfaces) {
            double[] ring = surface.rings().get(0);
            for (int at = 0; at < ring.length; at += 3) {
                heights.accept(ring[at + 2]);
                ground.accept(terrain.heightAt(ring[at], ring[at + 1]));
                zero |= Math.abs(ring[at + 2]) < 0.005;
            }
        }
        return new Footing(
                heights.getMin(), heights.getMax(), ground.getMin(), zero && heights.getMin() > -DEEPEST_CELLAR);
    }

    /** Whether its heights count from the ground, and so are not the city's. */
    public boolean isRelative() {
        boolean standsAsItIs = Math.abs(ground) <= SLACK || Math.abs(base - ground) <= SLACK;
        return fromZero && !standsAsItIs;
    }

    /** Whether most of it lies under the ground. */
    public boolean isBuried() {
        return ground - base > SLACK && ground > (base + top) / 2;
    }

    /** Whether it could as well have been extruded from 0 up to the elevation of its roof. */
    public boolean isAmbiguous() {
        return isRelative() && ground > 0 && top > ground + SLACK;
    }

    /** The elevation at which its lowest point belongs, if it is to be seen at all. */
    public double meantBase() {
        return isRelative() ? ground + base : isBuried() ? ground : base;
    }
}
