package org.ridgeline.formats.terrain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipException;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Tile;
import org.ridgeline.model.raster.TileKey;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;
import org.ridgeline.model.text.Message;

/**
 * Ridgeline's own terrain file, big-endian: "RLTR", the version, the content, and a CRC-32 of all that.
 *
 * <p>Version 2 lists tiles that are kept elsewhere: the lattice's origin and cell size as doubles, the extent as four
 * ints, and the number of tiles; then for each its level, column and row, its lowest and highest height, the number of its
 * known cells, and its digest.
 *
 * <p>Version 1, which is only read, is one grid: the first node and the cell size as doubles, the numbers of columns and
 * rows, and the heights as floats row by row from the south.
 */
public final class TerrainFile {
    private static final int MAGIC = 0x524C5452;
    private static final int ONE_GRID = 1;
    private static final int TILED = 2;
    private static final int DIGEST_BYTES = 32;

    /** A tile that is read when it is needed. */
    private record StoredTile(String digest, TileBytes store, Path file) implements Supplier<float[]> {
        @Override
        public float[] get() {
            try {
                return TileCodec.decode(store.get(digest));
            } catch (IOException e) {
                throw failure(file, e);
            }
        }
    }

    private TerrainFile() {}

    /** Hands the sink the tiles that it lacks, and then writes their list. */
    public static void write(Terrain terrain, TileBytes.Sink sink, OutputStream stream) throws IOException {
        TiledTerrain tiled = terrain.tiled();
        Lattice lattice = tiled.raster().lattice(0);
        Window extent = tiled.extent();
        CRC32 checksum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
        out.writeInt(MAGIC);
        out.writeInt(TILED);
        out.writeDouble(lattice.originX());
        out.writeDouble(lattice.originY());
        out.writeDouble(lattice.cellSize());
        out.writeInt(extent.left());
        out.writeInt(extent.bottom());
        out.writeInt(extent.columns());
        out.writeInt(extent.rows());
        out.writeInt(tiled.raster().tiles().size());
        for (Map.Entry<TileKey, Tile> entry : tiled.raster().tiles().entrySet()) {
            Tile tile = entry.getValue();
            String digest =
                    tile.source() instanceof StoredTile stored ? stored.digest : TileCodec.digest(tile.values());
            if (!sink.has(digest)) {
                sink.put(digest, TileCodec.encode(tile.values()));
            }
            out.writeInt(entry.getKey().level());
            out.writeInt(entry.getKey().column());
            out.writeInt(entry.getKey().row());
            out.writeFloat(tile.lowest());
            out.writeFloat(tile.highest());
            out.writeInt(tile.known());
            out.write(HexFormat.of().parseHex(digest));
        }
        out.writeInt((int) checksum.getValue());
    }

    /** Reads from a stream of a file, and leaves the stream at the terrain's end. */
    public static Terrain read(InputStream stream, Path file, TileBytes tiles) {
        CRC32 checksum = new CRC32();
        DataInputStream in = new DataInputStream(new CheckedInputStream(stream, checksum));
        try {
            if (in.readInt() != MAGIC) {
                throw damaged(file);
            }
            Supplier<Terrain> terrain = switch (in.readInt()) {
                case ONE_GRID -> readGrid(in, file);
                case TILED -> readList(in, file, tiles);
                default ->
                    throw new InputException(
                            file.toString(),
                            Message.of("formats.terrainWrittenNewer"),
                            Message.of("formats.updateRidgeline"));
            };
            if ((int) checksum.getValue() != in.readInt()) {
                throw damaged(file);
            }
            return terrain.get();
        } catch (IllegalArgumentException | NoSuchElementException e) {
            throw damaged(file);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** The digests of the tiles that a terrain from {@link #read} lists. */
    static Stream<String> digests(Terrain terrain) {
        return terrain instanceof TiledTerrain tiled
                ? tiled.raster().tiles().values().stream().map(tile -> ((StoredTile) tile.source()).digest)
                : Stream.of();
    }

    private static Supplier<Terrain> readList(DataInputStream in, Path file, TileBytes store) throws IOException {
        Lattice lattice = new Lattice(in.readDouble(), in.readDouble(), in.readDouble());
        Window extent = new Window(in.readInt(), in.readInt(), in.readInt(), in.readInt());
        Map<TileKey, Tile> tiles = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            TileKey key = new TileKey(in.readInt(), in.readInt(), in.readInt());
            float lowest = in.readFloat();
            float highest = in.readFloat();
            int known = in.readInt();
            String digest = HexFormat.of().formatHex(in.readNBytes(DIGEST_BYTES));
            tiles.put(key, new Tile(new StoredTile(digest, store, file), lowest, highest, known));
        }
        return () -> new TiledTerrain(new TiledRaster(lattice, tiles), extent);
    }

    private static Supplier<Terrain> readGrid(DataInputStream in, Path file) throws IOException {
        double minX = in.readDouble();
        double minY = in.readDouble();
        double cellSize = in.readDouble();
        int columns = in.readInt();
        int rows = in.readInt();
        if (columns < 2 || rows < 2 || (long) columns * rows > Files.size(file) / Float.BYTES) {
            throw damaged(file);
        }
        float[] heights = new float[columns * rows];
        byte[] bytes = new byte[columns * Float.BYTES];
        for (int row = 0; row < rows; row++) {
            in.readFully(bytes);
            ByteBuffer.wrap(bytes).asFloatBuffer().get(heights, row * columns, columns);
        }
        return () -> new GridTerrain(minX, minY, cellSize, columns, rows, heights);
    }

    private static RuntimeException failure(Path file, IOException cause) {
        return cause instanceof EOFException || cause instanceof ZipException || cause instanceof NoSuchFileException
                ? damaged(file)
                : Sources.unreadable(file, cause);
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file.toString(), Message.of("formats.terrainFileDamaged"), Message.of("formats.restoreFromBackup"));
    }
}
