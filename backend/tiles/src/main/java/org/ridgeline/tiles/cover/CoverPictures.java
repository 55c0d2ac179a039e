package org.ridgeline.tiles.cover;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.image.PalettePng;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.globe.TilePlan;

/** The ground cover as PNG tiles in the terrain's own tiling of the globe. Safe for concurrent use. */
public final class CoverPictures {
    /** A tile's side in pixels. */
    public static final int SIDE = 512;

    /** Its pixels are 4 cm from south to north. */
    public static final int FINEST_LEVEL = 20;

    /** In metres: nothing is drawn farther from its area or axis. */
    private static final double MARGIN = 2;

    private final GroundCover cover;
    private final Georeference georeference;
    private final Bounds region;

    /** The cover is not empty. */
    public CoverPictures(GroundCover cover, Georeference georeference) {
        this.cover = cover;
        this.georeference = georeference;
        Envelope box = cover.reach();
        box.expandBy(MARGIN);
        region = georeference.region(new Bounds(box.getMinX(), box.getMinY(), 0, box.getMaxX(), box.getMaxY(), 0));
    }

    /** A tile, if the tiling has it; x counts from 180° west, and y from the south pole. */
    public Optional<byte[]> png(int level, int x, int y) {
        if (level < 0 || level > FINEST_LEVEL || x < 0 || y < 0 || x >= 2 << level || y >= 1 << level) {
            return Optional.empty();
        }
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(CoverClass.LAND));
        graphics.fillRect(0, 0, SIDE, SIDE);
        double pixel = TerrainTile.size(level) * Ellipsoid.METRES_PER_DEGREE / SIDE;
        TilePlan.of(new TerrainTile(level, x, y), georeference, region).ifPresent(plan -> {
            Painter painter = new Painter(graphics, plan);
            CoverMap.drawOutskirts(cover, plan.box(WayClass.MOTORWAY.usualWidth() + 3 * pixel), pixel, painter);
            CoverMap.draw(cover, plan.box(MARGIN + pixel), pixel, painter);
        });
        graphics.dispose();
        return Optional.of(PalettePng.of(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), SIDE));
    }

    /** Draws in metres from a corner of the tile, since Java 2D keeps some lengths in floats. */
    private static final class Painter implements CoverMap.Canvas {
        private final Graphics2D graphics;
        private final Coordinate origin;

        Painter(Graphics2D graphics, TilePlan plan) {
            this.graphics = graphics;
            origin = plan.toPlan(new Coordinate(0, 1));
            double[] m = plan.toTile().getMatrixEntries();
            graphics.setTransform(new AffineTransform(SIDE * m[0], -SIDE * m[3], SIDE * m[1], -SIDE * m[4], 0, 0));
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        }

        @Override
        public void fill(List<Coordinate[]> rings, int rgb) {
            graphics.setColor(new Color(rgb));
            graphics.fill(path(rings));
        }

        @Override
        public void stroke(List<Coordinate[]> lines, int rgb, double width, double dash) {
            graphics.setColor(new Color(rgb));
            graphics.setStroke(new BasicStroke(
                    (float) width,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_BEVEL,
                    1,
                    dash > 0 ? new float[] {(float) dash} : null,
                    0));
            graphics.draw(path(lines));
        }

        private Path2D path(List<Coordinate[]> lines) {
            Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
            for (Coordinate[] line : lines) {
                for (int i = 0; i < line.length; i++) {
                    if (i == 0) {
                        path.moveTo(line[i].x - origin.x, line[i].y - origin.y);
                    } else {
                        path.lineTo(line[i].x - origin.x, line[i].y - origin.y);
                    }
                }
            }
            return path;
        }
    }
}
