package org.ridgeline.cache;

import org.jspecify.annotations.Nullable;

/** One place where tiles are kept. It is thread-safe and bounded, and may forget any entry at any time. */
interface Tier {
    byte @Nullable [] find(String key);

    void keep(String key, byte[] tile);

    /** Forgets every tile of a {@link TileCache#groupOf group}. */
    void erase(String group);
}
