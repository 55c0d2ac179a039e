package org.ridgeline.generalise;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;

/**
 * A rectangle in plan, about its centre.
 *
 * @param angle of its length, anticlockwise from east
 */
record Rectangle(double x, double y, double angle, double length, double width) {
    /** Around an outline and along its main walls, with the longer side as its length. */
    static Rectangle around(Geometry outline) {
        double cos = 0;
        double sin = 0;
        for (Polygon piece : Outlines.pieces(outline)) {
            Coordinate[] ring = piece.getExteriorRing().getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                // The fourth power of the side as a complex number makes right angles alike; long sides count most.
                double dx = ring[i].x - ring[i - 1].x;
                double dy = ring[i].y - ring[i - 1].y;
                double squared = dx * dx + dy * dy + 1e-12;
                cos += (dx * dx * dx * dx - 6 * dx * dx * dy * dy + dy * dy * dy * dy) / squared;
                sin += 4 * dx * dy * (dx * dx - dy * dy) / squared;
            }
        }
        Rectangle box = around(Arrays.asList(outline.getCoordinates()), Math.atan2(sin, cos) / 4);
        return box.length >= box.width ? box : box.turned();
    }

    static Rectangle around(List<Coordinate> points, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Envelope box = new Envelope();
        for (Coordinate point : points) {
            box.expandToInclude(cos * point.x + sin * point.y, cos * point.y - sin * point.x);
        }
        Coordinate middle = box.centre();
        return new Rectangle(
                cos * middle.x - sin * middle.y,
                sin * middle.x + cos * middle.y,
                angle,
                box.getWidth(),
                box.getHeight());
    }

    double area() {
        return length * width;
    }

    /** The same rectangle, with its other side as the length. */
    Rectangle turned() {
        return new Rectangle(x, y, angle + Math.PI / 2, /* length= */ width, /* width= */ length);
    }

    Coordinate at(double along, double across) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Coordinate(x + cos * along - sin * across, y + sin * along + cos * across);
    }

    /** The reverse of {@link #at}. */
    Coordinate local(double atX, double atY) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Coordinate(cos * (atX - x) + sin * (atY - y), cos * (atY - y) - sin * (atX - x));
    }

    /** Anticlockwise. */
    List<Coordinate> corners() {
        return List.of(
                at(-length / 2, -width / 2),
                at(length / 2, -width / 2),
                at(length / 2, width / 2),
                at(-length / 2, width / 2));
    }

    Polygon polygon() {
        return Rings.FACTORY.createPolygon(Outlines.ring(corners()));
    }
}
