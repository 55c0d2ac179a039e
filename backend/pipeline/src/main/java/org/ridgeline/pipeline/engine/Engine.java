package org.ridgeline.pipeline.engine;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Other processes that do the pipeline's heavy work. Without one, it is done on this process's threads. */
public interface Engine {
    /**
     * Packs each item, has {@code Tasks.work} run on it somewhere, and hands over the results in the items' order, on this
     * thread. Any thread may call {@code pack}.
     */
    <T> void run(String stage, List<T> items, Function<T, byte[]> pack, BiConsumer<T, byte[]> receiver);
}
