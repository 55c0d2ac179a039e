package org.ridgeline.pipeline.maps;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.formats.Decimals;
import org.ridgeline.model.geometry.Plane;

/**
 * The rectangle around an outline on which a roof is laid out.
 *
 * @param angle in which the roof falls from its ridge, in radians anticlockwise from east
 * @param across half its width in that direction
 * @param along half its length along the ridge
 */
record RoofFrame(Coordinate centre, double angle, double across, double along) {
    private static final List<String> COMPASS =
            List.of("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW");

    /** A direction in degrees that is this near to square with the walls is meant to be so. A point of the compass always is. */
    private static final double SQUARE = Math.toRadians(10);

    /** The ridge runs along the longer side, unless {@code roof:direction} or {@code roof:orientation} say otherwise. */
    static RoofFrame of(Polygon outline, String direction, String orientation) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(outline).getCoordinates();
        int shortSide = box.length > 2 && box[1].distance(box[2]) < box[0].distance(box[1]) ? 1 : 0;
        double angle =
                Angle.angle(box[shortSide], box[shortSide + 1]) + (orientation.equals("across") ? Math.PI / 2 : 0);
        int point = COMPASS.indexOf(direction.strip().toUpperCase(Locale.ROOT));
        double bearing = point < 0 ? Decimals.parse(direction) : 22.5 * point;
        if (Math.abs(bearing) <= 360) {
            double given = Math.toRadians(90 - bearing);
            double square = angle + Math.PI / 2 * Math.rint((given - angle) / (Math.PI / 2));
            angle = point >= 0 || Math.abs(square - given) < SQUARE ? square : given;
        }
        Coordinate origin = outline.getCoordinate();
        Envelope turned = AffineTransformation.rotationInstance(-angle, origin.x, origin.y)
                .transform(outline)
                .getEnvelopeInternal();
        Coordinate centre = AffineTransformation.rotationInstance(angle, origin.x, origin.y)
                .transform(turned.centre(), new Coordinate());
        return new RoofFrame(centre, angle, turned.getWidth() / 2, turned.getHeight() / 2);
    }

    /** The plane that falls by a {@code slope} towards one of the four sides, and is at {@code z} some metres from the centre. */
    Plane falling(int side, double metres, double z, double slope) {
        double x = Math.cos(angle + side * Math.PI / 2);
        double y = Math.sin(angle + side * Math.PI / 2);
        return new Plane(centre.x + metres * x, centre.y + metres * y, z, -slope * x, -slope * y);
    }
}
