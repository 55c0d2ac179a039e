package org.ridgeline.model.terrain;

import static org.ridgeline.model.raster.TileKey.SIDE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.blocks.SpillBuffer;
import org.ridgeline.model.raster.TileKey;

/** The nodes of a terrain in the making, a tile to a page. The pages that were used longest ago wait on the disk. */
final class SamplePages {
    private static final int HEAP_SHARE = 8;
    private static final int PAGE_BYTES = 8 * SIDE * SIDE;

    /** The nodes of one tile. */
    static final class Page {
        final float[] heights;

        /** How many heights of the current source a node has had; negative once it is settled. */
        final int[] counts;

        private final TileKey key;
        private int source;

        private Page(TileKey key, float[] heights, int[] counts, int source) {
            this.key = key;
            this.heights = heights;
            this.counts = counts;
            this.source = source;
        }
    }

    private final long mostOpen = Math.max(16, Runtime.getRuntime().maxMemory() / HEAP_SHARE / PAGE_BYTES);
    private final Map<TileKey, Page> open = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<TileKey, Supplier<Page>> stored = new HashMap<>();
    private final SpillBuffer spool = new SpillBuffer(0);
    private @Nullable Page last;
    private int source;

    /** Changes to it count until another is asked for. */
    Page get(int column, int row) {
        Page page = last;
        if (page == null || page.key.column() != column || page.key.row() != row) {
            page = load(new TileKey(0, column, row));
            last = page;
        }
        if (page.source < source) {
            page.source = source;
            for (int at = 0; at < page.counts.length; at++) {
                page.counts[at] = page.counts[at] == 0 ? 0 : -1;
            }
        }
        return page;
    }

    /** Settles the nodes that have a height. */
    void settle() {
        source++;
    }

    /** In their order. */
    List<TileKey> keys() {
        return Stream.concat(open.keySet().stream(), stored.keySet().stream())
                .sorted()
                .toList();
    }

    private Page load(TileKey key) {
        Page page = open.get(key);
        if (page == null) {
            Supplier<Page> earlier = stored.remove(key);
            page = earlier != null
                    ? earlier.get()
                    : new Page(key, new float[SIDE * SIDE], new int[SIDE * SIDE], source);
            open.put(key, page);
            if (open.size() > mostOpen) {
                store(open.values().iterator().next());
            }
        }
        return page;
    }

    private void store(Page page) {
        TileKey key = page.key;
        int settled = page.source;
        Supplier<float[]> heights = spool.put(page.heights);
        Supplier<int[]> counts = spool.put(page.counts);
        open.remove(key);
        stored.put(key, () -> new Page(key, heights.get(), counts.get(), settled));
    }
}
