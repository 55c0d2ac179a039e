package org.ridgeline.pipeline.mesh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.raster.HeightBand;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.Heights;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.reconstruct.dsm.HeightSource;

/**
 * A surface's sheets as one raster in metres. Each is decoded once, into squares in a scratch file, so that windows are
 * cheap however it was stored. A cell takes the nearest value: a mean would turn walls into slopes.
 */
public final class Mosaic implements HeightSource, AutoCloseable {
    /** In cells. */
    public static final int SIDE = 256;

    private static final Message STAGE = Message.of("pipeline.readingRaster");

    /** So many squares of a row are read at once, since a striped file decodes whole rows. */
    private static final int RUN = 32;

    private final SurfaceLayout layout;
    private final Path file;
    private final FileChannel channel;

    /** Where each square that has data lies in the file. Its column and row count squares of this grid. */
    private final Map<Block, Long> positions = new TreeMap<>();

    private long known;
    private long absurd;

    public Mosaic(SurfaceLayout layout, Path scratch) {
        this.layout = layout;
        file = scratch.resolve("mosaic");
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void load(Progress progress) {
        for (int done = 0; done < layout.sheets.size(); done++) {
            progress.report(STAGE, done, layout.sheets.size());
            SurfaceLayout.Sheet sheet = layout.sheets.get(done);
            sheet.file().with(raster -> add(sheet, raster));
        }
        if (known == 0) {
            throw new InputException(
                    layout.sheets.get(0).file().file().toString(),
                    absurd == 0 ? Message.of("pipeline.noCellHeight") : Message.of("pipeline.valuesNoHeights"),
                    Message.of("pipeline.giveSurfaceModelHeights"));
        }
        progress.report(STAGE, layout.sheets.size(), layout.sheets.size());
    }

    /** How many cells have a height. */
    long known() {
        return known;
    }

    public SortedSet<Block> squares() {
        return new TreeSet<>(positions.keySet());
    }

    /** Hands over a square's cells as points, thinned so that they are at most {@code spacing} metres apart. */
    public void points(Block square, double spacing, PointSink sink) {
        int step = Math.max(1, (int) (spacing / cellSize() + 1e-6));
        int left = square.column() * SIDE;
        int bottom = square.row() * SIDE;
        float[] heights = read(left, bottom, SIDE, SIDE);
        for (int y = Math.floorMod(-bottom, step); y < SIDE; y += step) {
            for (int x = Math.floorMod(-left, step); x < SIDE; x += step) {
                if (!Float.isNaN(heights[y * SIDE + x])) {
                    sink.accept(
                            layout.x(left + x), layout.y(bottom + y), heights[y * SIDE + x], PointClass.OTHER, 1, 1);
                }
            }
        }
    }

    @Override
    public int columns() {
        return layout.grid.columns();
    }

    @Override
    public int rows() {
        return layout.grid.rows();
    }

    @Override
    public double cellSize() {
        return layout.grid.cell();
    }

    @Override
    public float[] read(int column, int row, int width, int height) {
        float[] window = new float[width * height];
        Arrays.fill(window, Float.NaN);
        for (int y = Math.max(0, row); y < row + height; y += SIDE - y % SIDE) {
            for (int x = Math.max(0, column); x < column + width; x += SIDE - x % SIDE) {
                Long position = positions.get(new Block(x / SIDE, y / SIDE));
                if (position != null) {
                    int rows = Math.min(row + height - y, SIDE - y % SIDE);
                    var stored = fetch(position + (long) Float.BYTES * SIDE * (y % SIDE), rows)
                            .asFloatBuffer();
                    int length = Math.min(column + width - x, SIDE - x % SIDE);
                    for (int i = 0; i < rows; i++) {
                        stored.get(i * SIDE + x % SIDE, window, (y - row + i) * width + x - column, length);
                    }
                }
            }
        }
        return window;
    }

    @Override
    public boolean mayHaveData(int column, int row, int width, int height) {
        for (int y = row / SIDE; y <= (row + height - 1) / SIDE; y++) {
            for (int x = column / SIDE; x <= (column + width - 1) / SIDE; x++) {
                if (positions.containsKey(new Block(x, y))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void close() {
        ModelWriter.unchecked(channel::close);
    }

    private boolean add(SurfaceLayout.Sheet sheet, RasterReader raster) {
        Grid grid = layout.grid;
        Envelope box = sheet.box();
        Transform back = layout.system.transformTo(sheet.system());
        HeightBand band = HeightBand.ofSurface(raster);
        double unit = HeightBand.unit(raster).orElse(sheet.system().heightUnit());
        int run = back.isIdentity() ? RUN : 1;
        int last = Math.min(columns() - 1, grid.column(box.getMaxX())) / SIDE;
        int lowest = Math.max(0, rows() - 1 - grid.row(box.getMinY())) / SIDE;
        for (int row = (rows() - 1 - Math.max(0, grid.row(box.getMaxY()))) / SIDE; row >= lowest; row--) {
            for (int first = Math.max(0, grid.column(box.getMinX())) / SIDE; first <= last; first += run) {
                Workers.stopIfCancelled();
                int count = Math.min(run, last + 1 - first);
                float[] values = sample(band, raster.grid(), back, first * SIDE, row * SIDE, count * SIDE);
                for (int i = 0; i < count; i++) {
                    merge(new Block(first + i, row), values, i * SIDE, unit);
                }
            }
        }
        return true;
    }

    /** A raster's values at the cells of a run of squares. */
    private float[] sample(HeightBand band, Grid own, Transform back, int left, int bottom, int width) {
        int[] columns = new int[width * SIDE];
        int[] rows = new int[columns.length];
        Envelope window = new Envelope();
        double[] place = new double[2];
        for (int i = 0; i < columns.length; i++) {
            int column = left + i % width;
            int row = bottom + i / width;
            place[0] = layout.x(column);
            place[1] = layout.y(row);
            place = back.isIdentity() ? place : back.apply(place[0], place[1]);
            // A sheet that is half a cell off must not be rounded now up and now down.
            columns[i] = own.column(place[0] + 1e-4 * own.cell());
            rows[i] = own.row(place[1] + 1e-4 * own.cellHeight());
            if (column < columns()
                    && row < rows()
                    && !Double.isNaN(place[0])
                    && Integer.compareUnsigned(columns[i], own.columns()) < 0
                    && Integer.compareUnsigned(rows[i], own.rows()) < 0) {
                window.expandToInclude(columns[i], rows[i]);
            } else {
                columns[i] = -1;
            }
        }
        int west = (int) window.getMinX();
        int north = (int) window.getMinY();
        int span = (int) window.getWidth() + 1;
        float[] cells = band.read(west, north, span, (int) window.getHeight() + 1);
        float[] values = new float[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = columns[i] < 0 ? Float.NaN : cells[(rows[i] - north) * span + columns[i] - west];
        }
        return values;
    }

    /** Fills the cells of a square that no earlier sheet has. */
    private void merge(Block square, float[] values, int offset, double unit) {
        float[] heights = read(square.column() * SIDE, square.row() * SIDE, SIDE, SIDE);
        long before = known;
        for (int i = 0; i < heights.length; i++) {
            double height = unit * values[i / SIDE * (values.length / SIDE) + offset + i % SIDE];
            if (!Double.isNaN(height) && !Heights.occurs(height)) {
                absurd++;
            } else if (Float.isNaN(heights[i]) && !Double.isNaN(height)) {
                heights[i] = (float) height;
                known++;
            }
        }
        if (known > before) {
            ByteBuffer bytes = buffer(SIDE);
            bytes.asFloatBuffer().put(heights);
            long position = positions.getOrDefault(square, (long) positions.size() * bytes.capacity());
            positions.put(square, position);
            ModelWriter.unchecked(() -> {
                while (bytes.hasRemaining()) {
                    channel.write(bytes, position + bytes.position());
                }
            });
        }
    }

    private ByteBuffer fetch(long position, int rows) {
        ByteBuffer bytes = buffer(rows);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new IOException("it was cut short");
                }
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
        return bytes.flip();
    }

    private static ByteBuffer buffer(int rows) {
        return ByteBuffer.allocate(Float.BYTES * SIDE * rows).order(ByteOrder.nativeOrder());
    }
}
