package org.ridgeline.app.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;

/** Generated passwords and tokens, and the files that hold them. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 192 random bits, as text that is safe in a URL and a header. */
    public static String generate() {
        byte[] bits = new byte[24];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    /** The secret in {@code file}, unless that is missing or blank. */
    public static Optional<String> read(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Files.readString(file).replace("\uFEFF", "").strip())
                    .filter(secret -> !secret.isEmpty());
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "it cannot be read as UTF-8 text",
                    "Run the server as the user who owns the data folder, and check the file.");
        }
    }

    public static void write(Path file, String secret) {
        try {
            DiskFiles.write(file, partial -> Files.writeString(partial, secret + "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
