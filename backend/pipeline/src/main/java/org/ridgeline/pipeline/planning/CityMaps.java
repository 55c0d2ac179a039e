package org.ridgeline.pipeline.planning;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Rasters;
import org.ridgeline.pipeline.ingest.VectorFiles;

/** A city's own map files, made ready to lie on its terrain. */
public final class CityMaps {
    private static final int TILE = 256;
    private static final int LATTICE = 8;
    private static final int MOST_CORNERS = 500_000;

    /** A tile that spans more of a photo's pixels than this, squared, stays clear. */
    private static final int WIDEST_WINDOW = 4096;

    /** A parcel, a zone or a line, as lines of x, y pairs; a closed one's first line is its outline. */
    public record Outline(String name, boolean closed, List<List<double[]>> lines) {}

    private CityMaps() {}

    /** The lines and polygons of a vector file that lie near the city. */
    public static List<Outline> outlines(Path file, CityScenes city, BadRows faults) {
        Envelope near = Plans.box(city.bounds().envelope(), 1000).getEnvelopeInternal();
        List<Outline> outlines = new ArrayList<>();
        int corners = 0;
        boolean hasPoints = false;
        for (Footprint feature : VectorFiles.read(file, city.system(), faults)) {
            for (int i = 0; i < feature.outline().getNumGeometries(); i++) {
                Geometry part = feature.outline().getGeometryN(i);
                hasPoints |= part.getDimension() == 0 && near.intersects(part.getEnvelopeInternal());
                Geometry lines = part instanceof Polygon ? part.getBoundary() : part;
                if (part.getDimension() > 0 && near.intersects(part.getEnvelopeInternal())) {
                    corners += part.getNumPoints();
                    outlines.add(new Outline(
                            feature.id(),
                            part instanceof Polygon,
                            IntStream.range(0, lines.getNumGeometries())
                                    .mapToObj(line -> Arrays.stream(
                                                    lines.getGeometryN(line).getCoordinates())
                                            .map(c -> new double[] {Quantities.round(c.x, 3), Quantities.round(c.y, 3)})
                                            .toList())
                                    .toList()));
                }
            }
        }
        if ((outlines.isEmpty() && !hasPoints) || corners > MOST_CORNERS) {
            throw new InputException(
                    file.toString(),
                    Message.of("analysis.linesPolygonsCorners", corners),
                    Message.of("analysis.giveFromCitys"));
        }
        return outlines;
    }

    /** An orthophoto's west, south, east and north, in degrees. */
    public static double[] extentOf(Path file, CityScenes city) {
        try (GeoTiff tiff = Rasters.open(file)) {
            Objects.requireNonNull(Rasters.gridIn(
                    tiff,
                    city.system(),
                    Plans.box(city.bounds().envelope(), 1000).getEnvelopeInternal(),
                    1 << 20,
                    file));
            tiff.readColours(0, 0, 1, 1);
            Envelope box = tiff.system()
                    .orElse(city.system())
                    .transformTo(CoordinateSystem.WGS84)
                    .apply(Rings.FACTORY.toGeometry(tiff.grid().envelope()))
                    .getEnvelopeInternal();
            return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
        }
    }

    /** A Web Mercator tile of an orthophoto, as PNG. */
    public static byte[] tile(Path file, CoordinateSystem fallback, int zoom, int x, int y) throws IOException {
        BufferedImage image = new BufferedImage(TILE, TILE, BufferedImage.TYPE_INT_ARGB);
        try (GeoTiff tiff = Rasters.open(file)) {
            CoordinateSystem system = tiff.system().orElse(fallback);
            Grid grid = tiff.grid();
            double[][] lattice = new double[(LATTICE + 1) * (LATTICE + 1)][];
            Envelope window = new Envelope();
            for (int i = 0; i < lattice.length; i++) {
                int row = i / (LATTICE + 1);
                double east = (x + (double) (i % (LATTICE + 1)) / LATTICE) / Math.pow(2, zoom);
                double south = (y + (double) row / LATTICE) / Math.pow(2, zoom);
                double[] place = system.fromWgs84(
                        360 * east - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south)))));
                lattice[i] = new double[] {
                    (place[0] - grid.west()) / grid.cell(), (grid.north() - place[1]) / grid.cellHeight()
                };
                window.expandToInclude(lattice[i][0], lattice[i][1]);
            }
            window = window.intersection(new Envelope(0, grid.columns(), 0, grid.rows()));
            if (window.getArea() > 0 && window.getArea() <= (double) WIDEST_WINDOW * WIDEST_WINDOW) {
                paint(image, tiff, lattice, window);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }

    private static void paint(BufferedImage image, GeoTiff tiff, double[][] lattice, Envelope window) {
        int left = (int) window.getMinX();
        int top = (int) window.getMinY();
        int width = (int) window.getWidth() + 2;
        int height = (int) window.getHeight() + 2;
        int[] colours = tiff.readColours(left, top, width, height);
        double[] at = new double[2];
        for (int row = 0; row < TILE; row++) {
            for (int column = 0; column < TILE; column++) {
                double u = (column + 0.5) * LATTICE / TILE;
                double v = (row + 0.5) * LATTICE / TILE;
                int node = ((int) v) * (LATTICE + 1) + (int) u;
                for (int axis = 0; axis < 2; axis++) {
                    double upper = lattice[node][axis] * (1 - u % 1) + lattice[node + 1][axis] * (u % 1);
                    double lower = lattice[node + LATTICE + 1][axis] * (1 - u % 1)
                            + lattice[node + LATTICE + 2][axis] * (u % 1);
                    at[axis] = upper * (1 - v % 1) + lower * (v % 1) - (axis == 0 ? left : top);
                }
                if (at[0] >= 0 && at[1] >= 0 && at[0] < width && at[1] < height) {
                    image.setRGB(column, row, colours[((int) at[1]) * width + (int) at[0]]);
                }
            }
        }
    }
}
