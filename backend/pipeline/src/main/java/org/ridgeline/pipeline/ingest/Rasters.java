package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.raster.HeightBand;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.terrain.Heights;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;
import org.ridgeline.model.text.Message;

/** Brings GeoTIFFs into a city's coordinate system. One that names no system is taken to be in the city's. */
public final class Rasters {
    private static final int BLOCK = 256;

    private Rasters() {}

    /** The part of a raster within {@code wanted}, at its own cell size, with its holes closed. */
    public static Terrain terrain(Path file, CoordinateSystem target, Envelope wanted) {
        return terrain(file, target, wanted, Double.POSITIVE_INFINITY);
    }

    /** As {@link #terrain}, but coarser if it would not fit in memory: it is only seen from afar. */
    public static Terrain horizon(Path file, CoordinateSystem target, Envelope wanted) {
        return terrain(file, target, wanted, Terrain.MAX_NODES);
    }

    private static Terrain terrain(Path file, CoordinateSystem target, Envelope wanted, double mostCells) {
        try (GeoTiff tiff = open(file)) {
            Grid grid = gridIn(tiff, target, wanted, mostCells, file);
            HeightBand band = HeightBand.ofTerrain(tiff);
            double south = grid.y(grid.rows() - 1);
            Lattice lattice = Lattice.through(grid.x(0), south, grid.cell());
            Window extent = new Window(lattice.column(grid.x(0)), lattice.row(south), grid.columns(), grid.rows());
            RasterEditor heights = TiledRaster.empty(lattice).edit();
            for (TileKey key : TileKey.over(0, extent)) {
                Window cells = key.window().intersection(extent);
                Grid part = new Grid(
                        grid.west() + (cells.left() - extent.left()) * grid.cell(),
                        grid.north() - (extent.top() - cells.top()) * grid.cell(),
                        grid.cell(),
                        cells.columns(),
                        cells.rows());
                if (tiff.mayHaveData(inOwnSystem(tiff, target, part))) {
                    float[] values = Grid.flipped(resample(tiff, band::read, target, part), part.columns());
                    heights.put(new Raster(lattice, cells, values));
                }
            }
            TiledRaster samples = heights.finish();
            if (samples.tiles().isEmpty() || grid.columns() < 2 || grid.rows() < 2) {
                throw new InputException(
                        file.toString(),
                        Message.of("analysis.noHeightsWhere"),
                        Message.of("analysis.giveRasterCovers"));
            }
            return TiledTerrain.filling(samples, extent);
        }
    }

    private static Envelope inOwnSystem(GeoTiff tiff, CoordinateSystem target, Grid grid) {
        return target.transformTo(tiff.system().orElse(target))
                .apply(Rings.FACTORY.toGeometry(grid.envelope()))
                .getEnvelopeInternal();
    }

    public static GeoTiff open(Path file) {
        GeoTiff tiff = GeoTiff.open(file);
        if (!tiff.isGeoreferenced()) {
            tiff.close();
            throw new InputException(
                    file.toString(), Message.of("analysis.doesNotSay"), Message.of("analysis.saveGeotiffPut"));
        }
        return tiff;
    }

    /** Square cells over the wanted part of a raster: its own cells where that is possible. */
    public static Grid gridIn(GeoTiff tiff, CoordinateSystem target, Envelope wanted, double mostCells, Path file) {
        Grid own = tiff.grid();
        Geometry outline =
                tiff.system().orElse(target).transformTo(target).apply(Rings.FACTORY.toGeometry(own.envelope()));
        Envelope all = outline.getEnvelopeInternal();
        Envelope part = all.intersection(wanted);
        if (!(part.getArea() > 0)) {
            throw new InputException(
                    file.toString(),
                    Message.of("analysis.doesNotReach"),
                    Message.of("analysis.checkCoordinateSystemRight"));
        }
        double cell = tiff.system().orElse(target).hasPlanOf(target)
                ? Math.min(own.cell(), own.cellHeight())
                : Math.sqrt(outline.getArea() / own.columns() / own.rows());
        cell *= Math.max(1, Math.ceil(Math.sqrt(part.getArea() / (0.98 * mostCells)) / cell));
        double west = all.getMinX() + Math.floor((part.getMinX() - all.getMinX()) / cell) * cell;
        double north = all.getMaxY() - Math.floor((all.getMaxY() - part.getMaxY()) / cell) * cell;
        return new Grid(west, north, cell, cell, (int) Math.ceil((part.getMaxX() - west) / cell - 1e-6), (int)
                Math.ceil((north - part.getMinY()) / cell - 1e-6));
    }

    /** Reads a window of one band. */
    interface Band {
        float[] read(int column, int row, int width, int height);
    }

    /** Heights in metres at another grid's cell centres, interpolated, and read block by block. */
    static float[] resample(GeoTiff tiff, Band band, CoordinateSystem target, Grid grid) {
        Grid own = tiff.grid();
        Transform back = target.transformTo(tiff.system().orElse(target));
        double unit = HeightBand.unit(tiff)
                .orElse(tiff.system().map(CoordinateSystem::heightUnit).orElse(1.0));
        float[] values = new float[grid.columns() * grid.rows()];
        double ownPerCell = inOwnSystem(tiff, target, grid).getArea() / (own.cell() * own.cellHeight()) / values.length;
        int size = (int) Math.max(1, Math.min(BLOCK, 8.0 * BLOCK / Math.sqrt(ownPerCell)));
        for (int top = 0; top < grid.rows(); top += size) {
            for (int left = 0; left < grid.columns(); left += size) {
                int width = Math.min(size, grid.columns() - left);
                double[] at = new double[2 * width * Math.min(size, grid.rows() - top)];
                Envelope window = new Envelope();
                for (int i = 0; i < at.length / 2; i++) {
                    double[] place = back.apply(grid.x(left + i % width), grid.y(top + i / width));
                    at[2 * i] = (place[0] - own.west()) / own.cell() - 0.5;
                    at[2 * i + 1] = (own.north() - place[1]) / own.cellHeight() - 0.5;
                    window.expandToInclude(at[2 * i], at[2 * i + 1]);
                }
                int column = (int) Math.floor(window.getMinX());
                int row = (int) Math.floor(window.getMinY());
                int span = (int) window.getWidth() + 3;
                float[] cells = band.read(column, row, span, (int) window.getHeight() + 3);
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = Heights.occurs(cells[i] * unit) ? (float) (cells[i] * unit) : Float.NaN;
                }
                for (int i = 0; i < at.length / 2; i++) {
                    values[(top + i / width) * grid.columns() + left + i % width] =
                            between(cells, span, at[2 * i] - column, at[2 * i + 1] - row);
                }
            }
        }
        return values;
    }

    /** Bilinear among the cells that have a value; NaN where those weigh less than half. */
    private static float between(float[] cells, int span, double u, double v) {
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4 && !Double.isNaN(u + v); corner++) {
            int column = (int) u + corner % 2;
            int row = (int) v + corner / 2;
            double weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
            if (!Float.isNaN(cells[row * span + column])) {
                sum += weight * cells[row * span + column];
                weights += weight;
            }
        }
        return weights < 0.5 ? Float.NaN : (float) (sum / weights);
    }
}
