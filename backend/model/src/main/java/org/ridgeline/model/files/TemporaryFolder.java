package org.ridgeline.model.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, which goes when it is closed or the program is stopped. */
public final class TemporaryFolder implements AutoCloseable {
    public final Path folder;

    private final Thread cleaner;

    public TemporaryFolder() {
        try {
            folder = Files.createTempDirectory("ridgeline-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        cleaner = new Thread(this::delete);
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    @Override
    public void close() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }

    private void delete() {
        try {
            DiskFiles.deleteTree(folder);
        } catch (UncheckedIOException inUse) {
            // Such as a mapped file on Windows. The result is whole, and the system clears its temporary folder.
        }
    }
}
