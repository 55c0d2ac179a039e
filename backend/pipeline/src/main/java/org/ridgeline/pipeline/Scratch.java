package org.ridgeline.pipeline;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A temporary folder, which goes when it is closed or the program is stopped. */
final class Scratch implements AutoCloseable {
    final Path folder;

    private final Thread cleaner;

    Scratch() {
        try {
            folder = Files.createTempDirectory("ridgeline-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        cleaner = new Thread(() -> delete(folder.toFile()));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    @Override
    public void close() {
        delete(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    private static void delete(File file) {
        for (File inside : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(inside);
        }
        file.delete();
    }
}
