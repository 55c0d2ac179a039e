package org.ridgeline.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.ridgeline.formats.packed.StoredJson;

/** SHA-256, for keys that stand for content. */
public final class Digests {
    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The digest of a list of texts and numbers, in hexadecimal. */
    public static String of(List<?> values) {
        return HexFormat.of().formatHex(sha256().digest(StoredJson.write(values).getBytes(UTF_8)));
    }
}
