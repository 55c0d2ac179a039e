package org.ridgeline.pipeline.consultation;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Illustration;

/** A clear picture to lie on a map. It is drawn on in the city's coordinates. */
final class Overlay {
    private final BufferedImage image;
    private final Graphics2D pen;
    private final Coordinate origin;

    /** Its top left, top right and bottom left corners are places in the city. */
    Overlay(Coordinate[] corners, int pixels) {
        origin = corners[0];
        double wide = corners[0].distance(corners[1]);
        double high = corners[0].distance(corners[2]);
        double perMetre = pixels / Math.max(wide, high);
        image = new BufferedImage(
                Math.max(1, (int) Math.round(wide * perMetre)),
                Math.max(1, (int) Math.round(high * perMetre)),
                BufferedImage.TYPE_INT_ARGB);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        try {
            pen.setTransform(placing(image, corners).createInverse());
        } catch (NoninvertibleTransformException e) {
            throw new IllegalArgumentException("An overlay needs an area", e);
        }
    }

    static Overlay onGrid(Envelope area, int pixels) {
        return new Overlay(cornersOf(area), pixels);
    }

    static Coordinate[] cornersOf(Envelope area) {
        return new Coordinate[] {
            new Coordinate(area.getMinX(), area.getMaxY()),
            new Coordinate(area.getMaxX(), area.getMaxY()),
            new Coordinate(area.getMinX(), area.getMinY())
        };
    }

    void fill(Geometry area, Color colour) {
        pen.setColor(colour);
        pen.fill(shapeOf(area));
    }

    /** The width is in metres. */
    void stroke(Geometry area, Color colour, double width, boolean dashed) {
        float[] dashes = dashed ? new float[] {(float) (3 * width), (float) (1.5 * width)} : null;
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        pen.draw(shapeOf(area));
    }

    /** What is drawn next stays within an area; without one, anywhere. */
    void clip(@Nullable Geometry area) {
        pen.setClip(area == null ? null : shapeOf(area));
    }

    /** The corners are as the overlay's own. */
    void paste(BufferedImage picture, Coordinate[] corners, float opacity) {
        pen.setComposite(AlphaComposite.SrcOver.derive(opacity));
        pen.drawImage(picture, placing(picture, corners), null);
        pen.setComposite(AlphaComposite.SrcOver);
    }

    Illustration png() {
        return Illustration.png(image);
    }

    /** From a picture's pixels to metres from the origin. Java's shapes hold floats, too coarse for whole coordinates. */
    private AffineTransform placing(BufferedImage picture, Coordinate[] corners) {
        return new AffineTransform(
                (corners[1].x - corners[0].x) / picture.getWidth(),
                (corners[1].y - corners[0].y) / picture.getWidth(),
                (corners[2].x - corners[0].x) / picture.getHeight(),
                (corners[2].y - corners[0].y) / picture.getHeight(),
                corners[0].x - origin.x,
                corners[0].y - origin.y);
    }

    private Shape shapeOf(Geometry area) {
        return new ShapeWriter((from, to) -> to.setLocation(from.x - origin.x, from.y - origin.y)).toShape(area);
    }
}
