package org.ridgeline.tiles.scatter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;

/** Trees as items, with trunk, height and radius in ten bits of decimetres each. The largest go to coarser levels. */
public final class Trees implements LayerWriter<Tree> {
    private static final int MOST = 1023;

    /** In metres: where sheets overlap, a tree this near to an earlier one is the same. */
    private static final double SAME = 2;

    private final ScatterWriter writer;
    private final Scatter earlier;
    private final List<Tree> pending = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    /** A writer into the folder {@code sheet}, which leaves out the trees that the {@code earlier} sheets have. */
    public Trees(Path sheet, Scatter earlier) throws IOException {
        writer = new ScatterWriter(Layer.TREES, sheet);
        this.earlier = earlier;
    }

    /** Places are found to the centimetre, and come back so, whatever their floats have made of them. */
    public static CityLayer<Tree> layer(Scatter trees) {
        return (area, sink) -> trees.forEachIn(
                area != null ? area : new Envelope(-1e9, 1e9, -1e9, 1e9),
                item -> sink.accept(new Tree(
                        Math.rint(100 * item.x()) / 100,
                        Math.rint(100 * item.y()) / 100,
                        Math.rint(100 * item.z()) / 100,
                        trunk(item.traits()),
                        height(item.traits()),
                        radius(item.traits()))));
    }

    /** Takes trees block by block. */
    @Override
    public void add(Tree tree) {
        if (!pending.isEmpty() && !block(tree).equals(block(pending.get(0)))) {
            flush();
        }
        pending.add(tree);
    }

    @Override
    public void finish() {
        flush();
        try {
            writer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double trunk(int traits) {
        return (traits >> 20) / 10.0;
    }

    static double height(int traits) {
        return ((traits >> 10) & MOST) / 10.0;
    }

    static double radius(int traits) {
        return (traits & MOST) / 10.0;
    }

    private void flush() {
        if (pending.isEmpty()) {
            return;
        }
        List<Tree> known = layer(earlier).in(block(pending.get(0)).envelope(SAME));
        pending.removeIf(tree ->
                known.stream().anyMatch(old -> Math.hypot(old.x() - tree.x(), old.y() - tree.y()) < SAME));
        pending.sort(Comparator.comparingDouble(tree -> -tree.height() * tree.radius()));
        for (int rank = 0; rank < pending.size(); rank++) {
            Tree tree = pending.get(rank).inDecimetres();
            // Chance rounds the shares, so that blocks with few trees also give their part to the coarse levels.
            int level = Layer.TREES.levelOf((rank + random.nextDouble()) / pending.size());
            int sizes = decimetres(tree.trunk()) << 20 | decimetres(tree.height()) << 10 | decimetres(tree.radius());
            writer.add(level, tree.x(), tree.y(), tree.ground(), sizes);
        }
        pending.clear();
    }

    private static int decimetres(double metres) {
        return (int) Math.round(10 * metres);
    }

    private static Block block(Tree tree) {
        return Block.at(tree.x(), tree.y());
    }
}
