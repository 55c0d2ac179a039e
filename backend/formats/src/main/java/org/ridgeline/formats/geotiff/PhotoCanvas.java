package org.ridgeline.formats.geotiff;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;

/** A north-up picture of an area, put together from orthophotos or from other such pictures. */
public final class PhotoCanvas {
    /** In pixels. Over so short a way, a change of coordinate system is as good as affine. */
    private static final int WINDOW = 1024;

    private static final int UNPHOTOGRAPHED = 0xD9D6CC;

    private final Envelope area;
    private final BufferedImage image;
    private final Graphics2D graphics;

    public PhotoCanvas(Envelope area, int width, int height) {
        this(area, width, height, UNPHOTOGRAPHED);
    }

    /** What no photo covers keeps the colour {@code blank}. */
    public PhotoCanvas(Envelope area, int width, int height, int blank) {
        this.area = area;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setColor(new Color(blank));
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    /** Draws the part of a photo that lies in the area. */
    public void draw(GeoTiff photo, CoordinateSystem own, CoordinateSystem ofArea) {
        Grid grid = photo.grid();
        Envelope part =
                ofArea.transformTo(own).apply(Rings.FACTORY.toGeometry(area)).getEnvelopeInternal();
        Transform forward = own.transformTo(ofArea);
        int right = (int) Math.min(grid.columns(), grid.column(part.getMaxX()) + 2L);
        int bottom = (int) Math.min(grid.rows(), grid.row(part.getMinY()) + 2L);
        for (int row = Math.max(1, grid.row(part.getMaxY())) - 1; row < bottom; row += WINDOW) {
            for (int column = Math.max(1, grid.column(part.getMinX())) - 1; column < right; column += WINDOW) {
                int width = Math.min(WINDOW + 1, right - column);
                int height = Math.min(WINDOW + 1, bottom - row);
                BufferedImage window = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
                window.getRaster().setDataElements(0, 0, width, height, photo.readColours(column, row, width, height));
                double west = grid.west() + column * grid.cell();
                double north = grid.north() - row * grid.cellHeight();
                draw(
                        window,
                        forward.apply(west, north),
                        forward.apply(west + width * grid.cell(), north),
                        forward.apply(west, north - height * grid.cellHeight()));
            }
        }
    }

    /** Draws what another canvas has written. */
    public void draw(Path jpeg, Envelope shown) {
        try {
            draw(
                    ImageIO.read(jpeg.toFile()),
                    new double[] {shown.getMinX(), shown.getMaxY()},
                    new double[] {shown.getMaxX(), shown.getMaxY()},
                    new double[] {shown.getMinX(), shown.getMinY()});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the drawing. */
    public Pixels pixels() {
        graphics.dispose();
        Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
        int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < colours.length; i++) {
            pixels.set(i, 0, colours[i]);
        }
        return pixels;
    }

    /** Ends the drawing. */
    public void write(Path jpeg) {
        graphics.dispose();
        try {
            ImageIO.write(image, "jpeg", jpeg.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void draw(BufferedImage picture, double[] topLeft, double[] topRight, double[] bottomLeft) {
        double across = image.getWidth() / area.getWidth();
        double down = -image.getHeight() / area.getHeight();
        graphics.drawImage(
                picture,
                new AffineTransform(
                        across * (topRight[0] - topLeft[0]) / picture.getWidth(),
                        down * (topRight[1] - topLeft[1]) / picture.getWidth(),
                        across * (bottomLeft[0] - topLeft[0]) / picture.getHeight(),
                        down * (bottomLeft[1] - topLeft[1]) / picture.getHeight(),
                        across * (topLeft[0] - area.getMinX()),
                        down * (topLeft[1] - area.getMaxY())),
                null);
    }
}
