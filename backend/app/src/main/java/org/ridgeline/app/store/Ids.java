package org.ridgeline.app.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** The keys of new rows. */
public final class Ids {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** One that cannot be guessed. */
    public static String next() {
        byte[] bytes = new byte[10];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
