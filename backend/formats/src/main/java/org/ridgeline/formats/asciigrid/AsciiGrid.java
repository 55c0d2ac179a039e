package org.ridgeline.formats.asciigrid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** An ESRI ASCII grid. The first reading notes where the rows lie in the file, so that it is read window by window. */
public final class AsciiGrid implements RasterReader {
    private static final Pattern GRID_HEADER = Pattern.compile("(?i)n(cols|rows)\\s+\\d");

    /** The position of every so-manyth value of a row is noted. */
    private static final int STRIDE = 512;

    private static final String HEADER_WORD =
            "n(cols|rows)|[xy]ll(corner|center|centre)|cellsize|d[xy]|nodata(_value)?";

    private final Path file;
    private final FileChannel channel;
    private final Words words;
    private final Grid grid;
    private final float noData;
    private final long firstValue;
    private final int marksPerRow;
    private long[] marks = new long[0];

    private AsciiGrid(Path file, FileChannel channel) throws IOException {
        this.file = file;
        this.channel = channel;
        words = new Words(channel);
        Map<String, Double> header = new HashMap<>();
        long end = 0;
        while (words.next() && words.word().toLowerCase(Locale.ROOT).matches(HEADER_WORD)) {
            String name = words.word().toLowerCase(Locale.ROOT).replace("centre", "center");
            header.put(name, nextNumber());
            end = words.position();
        }
        firstValue = end;
        noData = header.getOrDefault("nodata_value", header.getOrDefault("nodata", -9999.0))
                .floatValue();
        double columns = header.getOrDefault("ncols", Double.NaN);
        double rows = header.getOrDefault("nrows", Double.NaN);
        double width = header.getOrDefault("dx", header.getOrDefault("cellsize", Double.NaN));
        double height = header.getOrDefault("dy", width);
        double west = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", Double.NaN) - width / 2);
        double south = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", Double.NaN) - height / 2);
        if (!(columns >= 1 && rows >= 1 && width > 0 && height > 0 && Double.isFinite(west + south + width + height))) {
            throw damaged(Message.of("formats.headerLacksNcols"));
        } else if (2 * columns * rows - 1 > channel.size() - firstValue) {
            throw damaged(Message.of("formats.endsBeforeData"));
        }
        grid = new Grid(west, south + rows * height, width, height, (int) columns, (int) rows);
        marksPerRow = (grid.columns() - 1) / STRIDE + 1;
    }

    public static boolean recognises(Head head) {
        return GRID_HEADER.matcher(head.text()).lookingAt();
    }

    public static AsciiGrid open(Path file) {
        try {
            FileChannel channel = FileChannel.open(file);
            try {
                return new AsciiGrid(file, channel);
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return Sources.systemBeside(file);
    }

    @Override
    public synchronized float[] read(int band, int column, int row, int width, int height) {
        float[] window = new float[Math.multiplyExact(width, height)];
        Arrays.fill(window, Float.NaN);
        int left = Math.max(0, column);
        int right = Math.min(grid.columns(), column + width);
        try {
            marks = marks.length == 0 ? mark() : marks;
            for (int y = Math.max(0, row); y < Math.min(grid.rows(), row + height) && left < right; y++) {
                words.seek(marks[y * marksPerRow + left / STRIDE]);
                for (int x = left - left % STRIDE; x < right; x++) {
                    float value = (float) nextNumber();
                    if (x >= left && value != noData) {
                        window[(y - row) * width + x - column] = value;
                    }
                }
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
        return window;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long[] mark() throws IOException {
        long[] found = new long[Math.multiplyExact(grid.rows(), marksPerRow)];
        words.seek(firstValue);
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                if (column % STRIDE == 0) {
                    found[row * marksPerRow + column / STRIDE] = words.position();
                }
                if (!words.next()) {
                    throw damaged(Message.of("formats.endsBeforeDataDoes", row + 1, grid.rows()));
                }
            }
        }
        if (words.next()) {
            throw damaged(Message.of("formats.moreValuesThan"));
        }
        return found;
    }

    private double nextNumber() throws IOException {
        if (!words.next()) {
            throw damaged(Message.of("formats.endsBeforeData"));
        }
        try {
            return words.number();
        } catch (NumberFormatException e) {
            throw damaged(Message.of("formats.notNumber", words.word()));
        }
    }

    private InputException damaged(Message cause) {
        return new InputException(
                file.toString(), Message.of("formats.noReadableAscii", cause), Message.of("formats.copyExportAgain"));
    }
}
