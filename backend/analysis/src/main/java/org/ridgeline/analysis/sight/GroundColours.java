package org.ridgeline.analysis.sight;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.tiles.cover.CoverMap;

/** The colours of streets, water and green in an area, for a rendered picture. */
final class GroundColours implements CoverMap.Canvas {
    private static final int SIDE = 1600;

    private final BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D graphics = image.createGraphics();
    private final Envelope area;
    private final double pixel;

    /** Land that nothing covers has the colour {@code land}. */
    GroundColours(GroundCover cover, Envelope area, int land) {
        this.area = area;
        pixel = area.maxExtent() / SIDE;
        graphics.setColor(new Color(land));
        graphics.fillRect(0, 0, SIDE, SIDE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        CoverMap.draw(cover, area, pixel, this);
        graphics.dispose();
    }

    boolean covers(double x, double y) {
        return area.contains(x, y);
    }

    int at(double x, double y) {
        return image.getRGB(within((x - area.getMinX()) / pixel), within((y - area.getMinY()) / pixel)) & 0xffffff;
    }

    private static int within(double pixels) {
        return (int) Math.max(0, Math.min(SIDE - 1, pixels));
    }

    @Override
    public void fill(List<Coordinate[]> rings, int rgb) {
        Path2D path = new Path2D.Double();
        for (Coordinate[] ring : rings) {
            path.moveTo((ring[0].x - area.getMinX()) / pixel, (ring[0].y - area.getMinY()) / pixel);
            for (Coordinate corner : ring) {
                path.lineTo((corner.x - area.getMinX()) / pixel, (corner.y - area.getMinY()) / pixel);
            }
        }
        graphics.setColor(new Color(rgb));
        graphics.fill(path);
    }

    @Override
    public void stroke(List<Coordinate[]> lines, int rgb, double width, double dash) {
        // Kerbs and markings are finer than a pixel.
    }
}
