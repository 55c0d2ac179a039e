package org.ridgeline.pipeline.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names a picture by a digest of its content, a slash, and a file name that is safe anywhere. */
public final class PictureNames {
    private static final int DIGEST_BYTES = 8;

    private PictureNames() {}

    public static String of(InputStream content, String fileName) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES) + "/"
                    + fileName.replaceAll("[^\\w.-]", "_");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
