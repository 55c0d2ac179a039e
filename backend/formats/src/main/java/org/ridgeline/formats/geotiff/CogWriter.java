package org.ridgeline.formats.geotiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/**
 * Writes a cloud-optimised GeoTIFF: all directories first, then Deflate tiles from the coarsest overview to the image
 * itself. An overview picks cells and does not average them, as they may be classes. The tiles wait in a temporary file.
 */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here is allocated, and so starts at 0
final class CogWriter {
    static final int SIDE = 256;

    /** Leaves room for the directories below the 4 GB that a plain TIFF can have. */
    static final long BIG_FROM = 4_000_000_000L;

    /** By this text GDAL knows the layout, and fetches a tile with one request. */
    private static final String LAYOUT = "LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n"
            + "BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ";

    private static final int LEADER = 4;
    private static final int TRAILER = 4;

    /** What a cell holds. In memory each is an int: a float's bits, or blue, green and red from the high byte down. */
    enum Cells {
        FLOATS(4, Float.floatToIntBits(Float.NaN)),
        COLOURS(3, 0);

        final int bytes;
        final int blank;

        Cells(int bytes, int blank) {
            this.bytes = bytes;
            this.blank = blank;
        }
    }

    /** Gives a tile's cells, row by row from its north-west, or null to leave it out of the file. */
    interface Tiles {
        int @Nullable [] at(int across, int down) throws IOException;
    }

    /** The image or an overview, and where its tiles lie in the temporary file. */
    private static final class Level {
        final int columns;
        final int rows;
        final int across;
        final long[] starts;
        final int[] lengths;
        long start;
        long end;

        Level(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
            across = (columns - 1) / SIDE + 1;
            starts = new long[across * ((rows - 1) / SIDE + 1)];
            lengths = new int[starts.length];
        }
    }

    private final Grid grid;
    private final Cells cells;
    private final @Nullable CoordinateSystem system;
    private final List<String> credits;

    /** A raster without a system is still placed by its grid. The credits become its copyright. */
    CogWriter(Grid grid, Cells cells, @Nullable CoordinateSystem system, List<String> credits) {
        this.grid = grid;
        this.cells = cells;
        this.system = system;
        this.credits = credits;
    }

    /** All tiles of an image whose cells are numbered row by row. */
    Tiles tilesOf(IntUnaryOperator image) {
        return (across, down) -> {
            int[] tile = new int[SIDE * SIDE];
            Arrays.setAll(tile, i -> {
                int column = across * SIDE + i % SIDE;
                int row = down * SIDE + i / SIDE;
                return column < grid.columns() && row < grid.rows()
                        ? image.applyAsInt(row * grid.columns() + column)
                        : cells.blank;
            });
            return tile;
        };
    }

    /** From {@code bigFrom} bytes of tiles on, it is a BigTIFF. */
    void write(Tiles tiles, long bigFrom, OutputStream out) throws IOException {
        try (FileChannel spool = FileChannel.open(
                Files.createTempFile("ridgeline-", ".tiles"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            Level level = fill(new Level(grid.columns(), grid.rows()), tiles, spool);
            List<Level> levels = new ArrayList<>(List.of(level));
            while (level.starts.length > 1) {
                Level finer = level;
                level = fill(
                        new Level((finer.columns + 1) / 2, (finer.rows + 1) / 2),
                        (across, down) -> halved(finer, across, down, spool),
                        spool);
                levels.add(level);
            }
            boolean big = spool.size() >= bigFrom;
            out.write(head(levels, big, head(levels, big, 0).length));
            WritableByteChannel target = Channels.newChannel(out);
            for (int i = levels.size() - 1; i >= 0; i--) {
                for (long at = levels.get(i).start; at < levels.get(i).end; ) {
                    at += spool.transferTo(at, levels.get(i).end - at, target);
                }
            }
        }
    }

    private Level fill(Level level, Tiles tiles, FileChannel spool) throws IOException {
        level.start = spool.position();
        for (int number = 0; number < level.starts.length; number++) {
            int[] tile = tiles.at(number % level.across, number / level.across);
            if (tile != null) {
                byte[] packed = deflate(tile);
                level.starts[number] = spool.position() + LEADER;
                level.lengths[number] = packed.length;
                Channels.newOutputStream(spool)
                        .write(TiffTags.buffer(LEADER + packed.length + TRAILER)
                                .putInt(packed.length)
                                .put(packed)
                                .put(packed, packed.length - TRAILER, TRAILER)
                                .array());
            }
        }
        level.end = spool.position();
        return level;
    }

    /** Each cell is the first of its four in the finer level that has a value. */
    private int @Nullable [] halved(Level finer, int across, int down, FileChannel spool) throws IOException {
        int[] tile = null;
        for (int quarter = 0; quarter < 4; quarter++) {
            int column = 2 * across + quarter % 2;
            int number = (2 * down + quarter / 2) * finer.across + column;
            if (column < finer.across && number < finer.starts.length && finer.lengths[number] > 0) {
                if (tile == null) {
                    tile = new int[SIDE * SIDE];
                    Arrays.fill(tile, cells.blank);
                }
                int[] fine = inflate(spool, finer.starts[number], finer.lengths[number]);
                for (int i = 0; i < fine.length; i++) {
                    int at = (quarter / 2 * SIDE + i / SIDE) / 2 * SIDE + (quarter % 2 * SIDE + i % SIDE) / 2;
                    tile[at] = tile[at] == cells.blank ? fine[i] : tile[at];
                }
            }
        }
        return tile;
    }

    private byte[] deflate(int[] tile) throws IOException {
        byte[] plain = new byte[cells.bytes * tile.length];
        for (int at = 0; at < plain.length; at++) {
            plain[at] = (byte) (tile[at / cells.bytes] >> (8 * (at % cells.bytes)));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private int[] inflate(FileChannel spool, long start, int length) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (InflaterOutputStream out = new InflaterOutputStream(plain)) {
            for (long done = 0; done < length; ) {
                done += spool.transferTo(start + done, length - done, Channels.newChannel(out));
            }
        }
        byte[] bytes = plain.toByteArray();
        int[] tile = new int[SIDE * SIDE];
        for (int at = 0; at < bytes.length; at++) {
            tile[at / cells.bytes] |= (bytes[at] & 0xFF) << (8 * (at % cells.bytes));
        }
        return tile;
    }

    /** All that comes before the tiles, which begin at {@code data}. Its length does not depend on that. */
    private byte[] head(List<Level> levels, boolean big, long data) {
        byte[] layout = String.format(
                        Locale.ROOT, "GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n%s\0", LAYOUT.length(), LAYOUT)
                .getBytes(StandardCharsets.US_ASCII);
        List<TiffTags> directories = new ArrayList<>();
        long after = data + levels.get(levels.size() - 1).end;
        for (Level level : levels) {
            TiffTags tags = new TiffTags(level.columns, level.rows, cells, big);
            if (directories.isEmpty()) {
                tags.place(grid, system, credits);
            } else {
                tags.put(TiffDirectory.SUBFILE_TYPE, 1);
            }
            long shift = after - level.end;
            tags.tiles(
                    IntStream.range(0, level.starts.length)
                            .mapToDouble(i -> level.lengths[i] == 0 ? 0 : (double) (level.starts[i] + shift))
                            .toArray(),
                    Arrays.stream(level.lengths).asDoubleStream().toArray());
            directories.add(tags);
            after -= level.end - level.start;
        }
        return TiffTags.head(layout, directories);
    }
}
