package org.ridgeline.formats.terrain;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/**
 * The terrain and the trees that go with a model, in a file beside it. It is read in pieces, as they are needed.
 *
 * <p>Big-endian: "RLLY" and the version; pieces, each in zlib; and the position of the last piece as a long. That one
 * is the directory: the coordinate system's code; the terrain's tiles, each with its digest and its piece; the runs of
 * trees, each with its box and its piece; and a {@link TerrainFile}. A tree is six doubles.
 */
public final class LayersFile {
    /** It follows the model's whole name. */
    public static final String EXTENSION = ".layers";

    static final int MAGIC = 0x524C4C59;
    static final int VERSION = 1;
    static final int TREES_PER_RUN = 2048;
    static final int TREE_BYTES = 6 * Double.BYTES;

    /** Where some bytes are. */
    record Piece(long start, int length) {}

    /** Trees that follow each other. */
    record Run(Envelope box, Piece piece) {}

    private final Path file;
    private final Map<String, Piece> tiles = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private final CoordinateSystem system;
    private final Terrain terrain;

    private LayersFile(Path file) throws IOException {
        this.file = file;
        ByteBuffer head = ByteBuffer.wrap(bytes(new Piece(0, 2 * Integer.BYTES)));
        if (head.getInt() != MAGIC) {
            throw new EOFException();
        } else if (head.getInt() != VERSION) {
            throw new InputException(
                    Sources.name(file),
                    Message.of("formats.terrainWrittenNewer"),
                    Message.of("formats.updateRidgeline"));
        }
        long end = Files.size(file) - Long.BYTES;
        long start = ByteBuffer.wrap(bytes(new Piece(end, Long.BYTES))).getLong();
        try (DataInputStream in = unpacked(new Piece(start, (int) (end - start)), Limits.unpacked(end - start))) {
            system = CoordinateSystem.parse(in.readUTF(), Sources.name(file));
            for (int left = in.readInt(); left > 0; left--) {
                tiles.put(in.readUTF(), new Piece(in.readLong(), in.readInt()));
            }
            for (int left = in.readInt(); left > 0; left--) {
                runs.add(new Run(
                        new Envelope(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
                        new Piece(in.readLong(), in.readInt())));
            }
            terrain = TerrainFile.read(in, file, digest -> bytes(tiles.getOrDefault(digest, new Piece(0, 0))));
        }
    }

    /** Where a model's would be. */
    public static Path beside(Path model) {
        return model.resolveSibling(model.getFileName() + EXTENSION);
    }

    public static LayersFile open(Path file) {
        try {
            return new LayersFile(file);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    public CoordinateSystem system() {
        return system;
    }

    public Terrain terrain() {
        return terrain;
    }

    /** In the order in which they were written. */
    public CityLayer<Tree> trees() {
        return (area, sink) -> runs.stream()
                .filter(run -> area == null || area.intersects(run.box))
                .flatMap(run -> trees(run).stream())
                .filter(tree -> area == null || area.contains(tree.x(), tree.y()))
                .forEachOrdered(sink);
    }

    private List<Tree> trees(Run run) {
        List<Tree> trees = new ArrayList<>();
        try (DataInputStream in = unpacked(run.piece, TREES_PER_RUN * (long) TREE_BYTES)) {
            while (in.available() > 0) {
                trees.add(new Tree(
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble()));
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
        return trees;
    }

    /** All of it is unpacked first, so that its checksum is tested before anything is believed. */
    private DataInputStream unpacked(Piece piece, long most) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes(piece)))) {
            byte[] plain = in.readNBytes((int) Math.min(1 << 28, most));
            if (in.read() >= 0) {
                throw new EOFException();
            }
            return new DataInputStream(new ByteArrayInputStream(plain));
        }
    }

    private byte[] bytes(Piece piece) throws IOException {
        if (piece.start < 0 || piece.length < 0 || piece.start > Files.size(file) - piece.length) {
            throw new EOFException();
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(piece.start);
            return in.readNBytes(piece.length);
        }
    }

    private static RuntimeException failure(Path file, IOException cause) {
        return cause instanceof EOFException || cause instanceof ZipException
                ? new InputException(
                        Sources.name(file), Message.of("formats.layersDamaged"), Message.of("formats.copyLayersAgain"))
                : Sources.unreadable(file, cause);
    }
}
