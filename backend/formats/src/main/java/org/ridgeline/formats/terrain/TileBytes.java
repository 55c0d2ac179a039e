package org.ridgeline.formats.terrain;

import java.io.IOException;

/** Where a stored terrain's tiles are kept, each under the digest of its heights. */
public interface TileBytes {
    /** Safe for concurrent use. */
    byte[] get(String digest) throws IOException;

    /** Keeps tiles. */
    interface Sink {
        boolean has(String digest);

        void put(String digest, byte[] bytes) throws IOException;
    }
}
