package org.ridgeline.tiles.buildings;

import java.util.function.Supplier;

/** Somewhere to keep what several tiles are made from. A key names all that its bytes depend on. */
@FunctionalInterface
public interface SharedCache {
    SharedCache NONE = (key, maker) -> maker.get();

    /** What was kept under the key, or else what the maker gives. A maker may ask for other keys. */
    byte[] get(String key, Supplier<byte[]> maker);
}
