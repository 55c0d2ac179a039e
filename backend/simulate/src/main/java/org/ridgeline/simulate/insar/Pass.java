package org.ridgeline.simulate.insar;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.radar.Track;

/**
 * A flight past an area.
 *
 * @param heading in degrees clockwise from grid north
 * @param lookAngle in degrees off nadir, at the area's centre
 */
public record Pass(double heading, double lookAngle, boolean right) {
    /** The flight whose image holds a box. It is higher than usual where the look angle would otherwise vary by over 10°. */
    Track track(Bounds area, Sensor sensor) {
        Track axes = new Track(area.centreX(), area.centreY(), 0, heading, right, new Track.Grid(1, 1, 1, 1, 1));
        Envelope reach = new Envelope();
        for (double x : new double[] {area.minX(), area.maxX()}) {
            for (double y : new double[] {area.minY(), area.maxY()}) {
                reach.expandToInclude(axes.across(x, y), axes.row(x, y));
            }
        }
        double angle = Math.toRadians(lookAngle);
        double depth = Math.max(Sensor.ALTITUDE, reach.getWidth() * Math.pow(Math.cos(angle), 2) / Math.toRadians(9));
        double away = depth * Math.tan(angle);
        double near = Math.hypot(away + reach.getMinX(), depth - (area.maxZ() - area.minZ()));
        double far = Math.hypot(away + reach.getMaxX(), depth);
        double spacing = sensor.spacing();
        return new Track(
                rounded(axes.x(reach.getMinY(), -away)),
                rounded(axes.y(reach.getMinY(), -away)),
                rounded(area.minZ() + depth),
                heading,
                right,
                new Track.Grid(
                        (int) (reach.getHeight() / spacing) + 2,
                        (int) ((far - near) / spacing) + 2,
                        rounded(near),
                        spacing,
                        spacing));
    }

    private static double rounded(double metres) {
        return Math.rint(100 * metres) / 100;
    }
}
