package org.ridgeline.formats.terrain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.packed.FeatureCodec;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.formats.terrain.Pieces.Piece;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.Tree;

/** The features of a {@link LayersFile}, in runs of one kind from one block. Those that were read are kept while there is memory. */
final class FeatureRuns implements GroundCover {
    /** The code of the runs that hold the cover areas once more, generalised. */
    static final int OUTLINED = -1;

    /** @param kind its code in {@link FeatureCodec#KINDS}, or {@link #OUTLINED} */
    record Run(int kind, int count, int checksum, Envelope box, Piece piece) {
        static Run read(DataInputStream in) throws IOException {
            return new Run(
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    new Envelope(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
                    Piece.read(in));
        }

        void write(DataOutputStream out) throws IOException {
            out.writeInt(kind);
            out.writeInt(count);
            out.writeInt(checksum);
            for (double side : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
                out.writeDouble(side);
            }
            piece.write(out);
        }
    }

    private record Boxed(Envelope box, GroundFeature feature) {}

    private final Pieces pieces;
    private final List<Run> runs = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final List<String> credits = new ArrayList<>();
    private final Envelope box = new Envelope();
    private final Envelope reach = new Envelope();
    private final Map<Piece, SoftReference<List<Boxed>>> kept = new ConcurrentHashMap<>();

    FeatureRuns(Pieces pieces, DataInputStream directory) throws IOException {
        this.pieces = pieces;
        for (int left = directory.readInt(); left > 0; left--) {
            Run run = Run.read(directory);
            index.insert(run.box, runs.size());
            runs.add(run);
            if (run.kind == FeatureCodec.KINDS.indexOf(Outlying.class)) {
                reach.expandToInclude(run.box);
            } else if (run.kind != FeatureCodec.KINDS.indexOf(Tree.class)) {
                box.expandToInclude(run.box);
            }
        }
        reach.expandToInclude(box);
        index.build();
        for (int left = directory.readInt(); left > 0; left--) {
            credits.add(directory.readUTF());
        }
    }

    @Override
    public <T extends GroundFeature> CityLayer<T> layer(Class<T> kind) {
        return layer(FeatureCodec.KINDS.indexOf(kind), kind);
    }

    @Override
    public CityLayer<CoverArea> outlined() {
        return layer(OUTLINED, CoverArea.class);
    }

    @Override
    public Envelope box() {
        return box.copy();
    }

    @Override
    public Envelope reach() {
        return reach.copy();
    }

    @Override
    public long version(Envelope area) {
        return near(area).stream().mapToLong(Run::checksum).sum();
    }

    @Override
    public List<String> credits() {
        return List.copyOf(credits);
    }

    private <T extends GroundFeature> CityLayer<T> layer(int code, Class<T> kind) {
        return (area, sink) -> {
            for (Run run : near(area)) {
                if (run.kind == code) {
                    for (Boxed boxed : features(run, kind)) {
                        if (area == null || area.intersects(boxed.box)) {
                            sink.accept(kind.cast(boxed.feature));
                        }
                    }
                }
            }
        };
    }

    private List<Run> near(@Nullable Envelope area) {
        if (area == null) {
            return runs;
        }
        List<?> numbers = index.query(area);
        return numbers.stream().map(Integer.class::cast).sorted().map(runs::get).toList();
    }

    private List<Boxed> features(Run run, Class<? extends GroundFeature> kind) {
        SoftReference<List<Boxed>> known = kept.get(run.piece);
        List<Boxed> features = known == null ? null : known.get();
        if (features == null) {
            features = read(run, kind);
            kept.put(run.piece, new SoftReference<>(features));
        }
        return features;
    }

    private List<Boxed> read(Run run, Class<? extends GroundFeature> kind) {
        try {
            Unpacker in = new Unpacker(pieces.unpacked(run.piece));
            return Stream.generate(() -> FeatureCodec.read(in, kind))
                    .limit(run.count)
                    .map(feature -> new Boxed(feature.box(), feature))
                    .toList();
        } catch (IOException e) {
            throw pieces.failure(e);
        }
    }
}
