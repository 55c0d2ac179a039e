package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * A raster that is read window by window, so that its size does not matter. Safe for concurrent use. Written here since
 * no available library reads BigTIFF and every predictor.
 */
public final class GeoTiff implements RasterReader {
    /** Heights below this are fill values, whether or not the file says so. */
    private static final double FILL = -1e30;

    private final Path file;
    private final FileChannel channel;
    private final TiffDirectory tags;
    private final Chunks chunks;
    private final Placement placement;
    private final Grid grid;
    private final boolean placed;
    private final boolean southUp;
    private final BandNotes notes;
    private final @Nullable Mask mask;

    private interface Step<T> {
        T run() throws IOException;
    }

    private GeoTiff(Path file, FileChannel channel, TiffDirectory tags) throws IOException {
        this.file = file;
        this.channel = channel;
        this.tags = tags;
        int columns = tags.number(TiffDirectory.WIDTH, 0);
        int rows = tags.number(TiffDirectory.HEIGHT, 0);
        if (columns < 1 || rows < 1) {
            throw new MalformedException(Message.of("formats.holdsNoImage"));
        }
        chunks = new Chunks(tags, columns, rows);
        placement = new Placement(file, tags);
        double[] t = placement.transform();
        placed = t.length > 0;
        southUp = placed && t[3] > 0;
        grid = placed
                ? new Grid(t[0], southUp ? t[1] + rows * t[3] : t[1], t[2], Math.abs(t[3]), columns, rows)
                : new Grid(0, rows, 1, 1, columns, rows);
        notes = new BandNotes(file, tags);
        mask = Mask.of(file, tags, chunks).orElse(null);
    }

    public static boolean recognises(Head head) {
        return head.has("II*\0", 0) || head.has("MM\0*", 0) || head.has("II+\0", 0) || head.has("MM\0+", 0);
    }

    public static GeoTiff open(Path file) {
        return explained(file, () -> {
            FileChannel channel = FileChannel.open(file);
            try {
                return new GeoTiff(file, channel, new TiffDirectory(channel));
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        });
    }

    /** Shows each image that is no overview or mask. They are closed together. */
    public static void forEachImage(Path file, Consumer<GeoTiff> reader) {
        try (GeoTiff first = open(file)) {
            for (TiffDirectory tags : explained(file, first.tags::images)) {
                reader.accept(explained(file, () -> new GeoTiff(file, first.channel, tags)));
            }
        }
    }

    /** Where the cells lie. Without a georeference, they are unit squares north-east of the origin. */
    @Override
    public Grid grid() {
        return grid;
    }

    public boolean isGeoreferenced() {
        return placed;
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return explained(file, placement::system);
    }

    /** Whether the file holds its rows from the south, so that they are read in reverse. */
    public boolean isSouthUp() {
        return southUp;
    }

    @Override
    public int bands() {
        return chunks.bands;
    }

    @Override
    public String bandName(int band) {
        return notes.name(band);
    }

    @Override
    public String bandUnit(int band) {
        return notes.unit(band);
    }

    @Override
    public OptionalDouble heightUnit() {
        return placement.heightUnit();
    }

    /** Whether its bands are those of a picture: three or more, of at most 16 bits. */
    public boolean isInColour() {
        return bands() > 2 && chunks.bitsPerSample() <= 16;
    }

    /** Whether its samples are plain bytes, as a picture's are. */
    public boolean hasBytes() {
        return chunks.bitsPerSample() == 8 && notes.scale(0) == 1;
    }

    /** False only if the file leaves out all chunks in and beside an area, as a sparse one does. */
    public boolean mayHaveData(Envelope area) {
        int north = grid.row(area.getMaxY()) - 1;
        int south = grid.row(area.getMinY()) + 1;
        int top = Math.max(0, southUp ? grid.rows() - 1 - south : north);
        int bottom = Math.min(grid.rows() - 1, southUp ? grid.rows() - 1 - north : south);
        int left = Math.max(0, grid.column(area.getMinX()) - 1);
        int right = Math.min(grid.columns() - 1, grid.column(area.getMaxX()) + 1);
        for (int down = top / chunks.height; down <= bottom / chunks.height; down++) {
            for (int across = left / chunks.width; across <= right / chunks.width; across++) {
                if (chunks.has(across, down)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The whole first band. */
    public float[] readAll() {
        return read(0, 0, 0, grid.columns(), grid.rows());
    }

    @Override
    public float[] read(int band, int column, int row, int width, int height) {
        float[] window = samples(band, column, row, width, height);
        float[] known = known(column, row, width, height);
        for (int i = 0; i < known.length; i++) {
            window[i] = known[i] > 0 ? window[i] : Float.NaN;
        }
        return window;
    }

    /** The mask in a window, or no values if there is none. */
    private float[] known(int column, int row, int width, int height) {
        return mask == null
                ? new float[0]
                : samples(mask.chunks(), mask.band(), value -> value, column, row, width, height);
    }

    private float[] samples(int band, int column, int row, int width, int height) {
        Objects.checkIndex(band, bands());
        float noData = (float) notes.noData(band);
        double scale = notes.scale(band);
        double offset = notes.offset(band);
        DoubleUnaryOperator meaning =
                value -> value > FILL && value < -FILL && (float) value != noData ? value * scale + offset : Double.NaN;
        return samples(chunks, band, meaning, column, row, width, height);
    }

    private float[] samples(
            Chunks chunks, int band, DoubleUnaryOperator meaning, int column, int row, int width, int height) {
        if ((long) width * height > 1 << 29) {
            throw new InputException(
                    file.toString(), Message.of("formats.overMillionCells"), Message.of("formats.crop"));
        }
        float[] window = new float[width * height];
        Arrays.fill(window, Float.NaN);
        int top = southUp ? grid.rows() - row - height : row;
        int right = Math.min(grid.columns(), column + width);
        int bottom = Math.min(grid.rows(), top + height);
        for (int y0 = Math.max(0, top); y0 < bottom; y0 = (y0 / chunks.height + 1) * chunks.height) {
            for (int x0 = Math.max(0, column); x0 < right; x0 = (x0 / chunks.width + 1) * chunks.width) {
                int across = x0 / chunks.width;
                int down = y0 / chunks.height;
                ByteBuffer chunk = explained(file, () -> Optional.ofNullable(chunks.get(band, across, down)))
                        .orElse(null);
                int end = Math.min(right, (across + 1) * chunks.width);
                for (int y = y0; chunk != null && y < Math.min(bottom, (down + 1) * chunks.height); y++) {
                    int to = (southUp ? height - 1 - (y - top) : y - top) * width - column;
                    int from = (y - down * chunks.height - across) * chunks.width;
                    for (int x = x0; x < end; x++) {
                        double value =
                                chunks.sample(chunk, (from + x) * chunks.interleaved + band % chunks.interleaved);
                        window[to + x] = (float) meaning.applyAsDouble(value);
                    }
                }
            }
        }
        return window;
    }

    /** A window of a grey, palette or colour image as ARGB, clear where there is no data. */
    public int[] readColours(int column, int row, int width, int height) {
        float[][] planes = new float[bands() < 3 ? 1 : 3][];
        Arrays.setAll(planes, band -> samples(band, column, row, width, height));
        double[] palette = explained(file, () -> tags.numbers(TiffDirectory.COLOUR_MAP));
        boolean hasAlpha =
                bands() > planes.length && explained(file, () -> tags.number(TiffDirectory.EXTRA_SAMPLES, 0)) > 0;
        float[] alpha = hasAlpha ? samples(planes.length, column, row, width, height) : new float[0];
        float[] known = hasAlpha ? new float[0] : known(column, row, width, height);
        double noData = notes.noData(0);
        int shift = chunks.bitsPerSample() == 16 ? 8 : 0;
        int[] colours = new int[width * height];
        for (int i = 0; i < colours.length; i++) {
            boolean any = false;
            int colour = hasAlpha ? (int) alpha[i] >> shift : 255;
            for (int channel = 0; channel < 3; channel++) {
                float value = planes[channel % planes.length][i];
                any |= !Float.isNaN(value);
                int level = (int) (Float.isNaN(value) ? noData : value);
                level = level >= 0 && 3 * level < palette.length
                        ? (int) palette[channel * (palette.length / 3) + level] >> 8
                        : level >> shift;
                colour = (colour << 8) | Math.max(0, Math.min(255, level));
            }
            colours[i] = any && (known.length == 0 || known[i] > 0) ? colour : 0;
        }
        return colours;
    }

    @Override
    public void close() {
        try (channel) {
            if (mask != null) {
                mask.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T explained(Path file, Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        } catch (UnsupportedTiffException e) {
            throw new InputException(file.toString(), Explained.by(e), Message.of("formats.saveNorthUp"));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file.toString(),
                    Message.of("formats.noReadableTiff", Explained.by(e)),
                    Message.of("formats.copyExportAgain"));
        }
    }
}
