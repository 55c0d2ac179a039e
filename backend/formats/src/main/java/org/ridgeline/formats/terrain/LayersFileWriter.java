package org.ridgeline.formats.terrain;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFile.Piece;
import org.ridgeline.formats.terrain.LayersFile.Run;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;

/** Streams a {@link LayersFile}: the terrain at once, and then the trees as they come. The stream stays open. */
public final class LayersFileWriter implements LayerWriter<Tree> {
    private interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private final DataOutputStream out;
    private final CoordinateSystem system;
    private final Map<String, Piece> tiles = new LinkedHashMap<>();
    private final ByteArrayOutputStream tileList = new ByteArrayOutputStream();
    private final List<Run> runs = new ArrayList<>();
    private final List<Tree> pending = new ArrayList<>();
    private long position = 2L * Integer.BYTES;

    public LayersFileWriter(OutputStream stream, CoordinateSystem system, Terrain terrain) {
        out = new DataOutputStream(stream);
        this.system = system;
        try {
            out.writeInt(LayersFile.MAGIC);
            out.writeInt(LayersFile.VERSION);
            TerrainFile.write(terrain, new Tiles(), tileList);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void add(Tree tree) {
        pending.add(tree.inDecimetres());
        if (pending.size() == LayersFile.TREES_PER_RUN) {
            endRun();
        }
    }

    @Override
    public void finish() {
        endRun();
        Piece directory = packed(to -> {
            to.writeUTF(system.code());
            to.writeInt(tiles.size());
            for (Map.Entry<String, Piece> tile : tiles.entrySet()) {
                to.writeUTF(tile.getKey());
                put(tile.getValue(), to);
            }
            to.writeInt(runs.size());
            for (Run run : runs) {
                put(
                        to,
                        run.box().getMinX(),
                        run.box().getMaxX(),
                        run.box().getMinY(),
                        run.box().getMaxY());
                put(run.piece(), to);
            }
            tileList.writeTo(to);
        });
        try {
            out.writeLong(directory.start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void endRun() {
        if (!pending.isEmpty()) {
            Envelope box = new Envelope();
            pending.forEach(tree -> box.expandToInclude(tree.x(), tree.y()));
            runs.add(new Run(box, packed(to -> {
                for (Tree tree : pending) {
                    put(to, tree.x(), tree.y(), tree.ground(), tree.trunk(), tree.height(), tree.radius());
                }
            })));
            pending.clear();
        }
    }

    private Piece packed(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (DataOutputStream to =
                    new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
                content.writeTo(to);
            }
            return append(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Piece append(byte[] bytes) throws IOException {
        Piece piece = new Piece(position, bytes.length);
        out.write(bytes);
        position += bytes.length;
        return piece;
    }

    private static void put(Piece piece, DataOutputStream to) throws IOException {
        to.writeLong(piece.start());
        to.writeInt(piece.length());
    }

    private static void put(DataOutputStream to, double... numbers) throws IOException {
        for (double number : numbers) {
            to.writeDouble(number);
        }
    }

    private final class Tiles implements TileBytes.Sink {
        @Override
        public boolean has(String digest) {
            return tiles.containsKey(digest);
        }

        @Override
        public void put(String digest, byte[] bytes) throws IOException {
            tiles.put(digest, append(bytes));
        }
    }
}
