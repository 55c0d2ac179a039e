package org.ridgeline.formats.terrain;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.packed.FeatureCodec;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.terrain.FeatureRuns.Run;
import org.ridgeline.formats.terrain.Pieces.Piece;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;

/** Streams a {@link LayersFile}: the terrain at once, and then features in any order. The stream stays open. */
public final class LayersFileWriter implements LayerWriter<GroundFeature> {
    /** In bytes: a run ends at this size, and all do when they hold that much together. */
    private static final int LONGEST_RUN = 1 << 17;

    private static final int MOST_PENDING = 1 << 24;

    /** @param wide whether its features are larger than a block, and would widen the box of the others */
    private record Shelf(int kind, Block block, boolean wide) {}

    private static final class Pending {
        final Packer bytes = new Packer();
        final Envelope box = new Envelope();
        int count;
    }

    private final Pieces.Writer out;
    private final CoordinateSystem system;
    private final Map<String, Piece> tiles = new LinkedHashMap<>();
    private final ByteArrayOutputStream tileList = new ByteArrayOutputStream();
    private final List<Run> runs = new ArrayList<>();
    private final Map<Shelf, Pending> pending = new LinkedHashMap<>();
    private final Set<String> credits = new LinkedHashSet<>();
    private int pendingBytes;

    public LayersFileWriter(OutputStream stream, CoordinateSystem system, @Nullable Terrain terrain) {
        this.system = system;
        try {
            out = new Pieces.Writer(stream);
            if (terrain != null) {
                TerrainFile.write(terrain, new Tiles(), tileList);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void add(GroundFeature feature) {
        shelve(
                FeatureCodec.KINDS.indexOf(feature.getClass()),
                feature instanceof Tree tree ? tree.inDecimetres() : feature);
    }

    /** Adds a feature of a finished cover, whose areas are also read from afar. */
    public void addFinished(GroundFeature feature) {
        add(feature);
        if (feature instanceof CoverArea area) {
            area.outlined().forEach(coarse -> shelve(FeatureRuns.OUTLINED, coarse));
        }
    }

    /** Adds what a finished cover has in an area, or all if that is null. */
    public void addCover(GroundCover cover, @Nullable Envelope area) {
        cover.forEach(area, this::addFinished);
        cover.outskirts().forEach(area, this::add);
        credit(cover.credits());
    }

    public void credit(Collection<String> more) {
        credits.addAll(more);
    }

    @Override
    public void finish() {
        List.copyOf(pending.keySet()).forEach(this::endRun);
        ByteArrayOutputStream directory = new ByteArrayOutputStream();
        try (DataOutputStream to = new DataOutputStream(directory)) {
            to.writeUTF(system.code());
            to.writeInt(runs.size());
            for (Run run : runs) {
                run.write(to);
            }
            to.writeInt(credits.size());
            for (String credit : credits) {
                to.writeUTF(credit);
            }
            to.writeInt(tiles.size());
            for (Map.Entry<String, Piece> tile : tiles.entrySet()) {
                to.writeUTF(tile.getKey());
                tile.getValue().write(to);
            }
            tileList.writeTo(to);
            out.finish(directory.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void shelve(int kind, GroundFeature feature) {
        Envelope box = feature.box();
        if (box.isNull()) {
            return;
        }
        Shelf shelf = new Shelf(kind, Block.at(box.centre().x, box.centre().y), box.maxExtent() > Block.SIZE);
        Pending run = pending.computeIfAbsent(shelf, key -> new Pending());
        pendingBytes -= run.bytes.size();
        FeatureCodec.write(run.bytes, feature);
        pendingBytes += run.bytes.size();
        run.box.expandToInclude(box);
        run.count++;
        if (run.bytes.size() > LONGEST_RUN) {
            endRun(shelf);
        } else if (pendingBytes > MOST_PENDING) {
            List.copyOf(pending.keySet()).forEach(this::endRun);
        }
    }

    private void endRun(Shelf shelf) {
        Pending run = Objects.requireNonNull(pending.remove(shelf));
        pendingBytes -= run.bytes.size();
        try {
            byte[] bytes = run.bytes.toBytes();
            runs.add(new Run(shelf.kind, run.count, Arrays.hashCode(bytes), run.box, out.pack(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Tiles implements TileBytes.Sink {
        @Override
        public boolean has(String digest) {
            return tiles.containsKey(digest);
        }

        @Override
        public void put(String digest, byte[] bytes) throws IOException {
            tiles.put(digest, out.append(bytes));
        }
    }
}
