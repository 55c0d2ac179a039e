package org.ridgeline.analysis.scene;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The last few costly steps of analyses of one state of a city, kept while there is memory. Safe for concurrent use. */
public final class Memo {
    private static final int MOST = 64;

    private final Map<Object, SoftReference<Object>> kept = new LinkedHashMap<>(MOST, 0.75f, true);

    /** The key must differ whenever anything does that the step has read, but for the city. */
    public synchronized <T> Optional<T> find(Object key, Class<T> type) {
        return Optional.ofNullable(kept.get(key)).map(SoftReference::get).map(type::cast);
    }

    public synchronized void keep(Object key, Object step) {
        kept.put(key, new SoftReference<>(step));
        if (kept.size() > MOST) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}
