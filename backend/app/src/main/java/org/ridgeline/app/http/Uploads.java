package org.ridgeline.app.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.DiskFiles;

/** Takes a request's body as a file. */
public final class Uploads {
    private Uploads() {}

    /**
     * Writes it whole or not at all, and returns its size. Past {@code limit} bytes, the request ends with 413.
     *
     * @param length as the request announces it
     */
    public static long save(Path target, String name, @Nullable Long length, InputStream content, long limit)
            throws IOException {
        requireWithin(limit, name, length == null ? 0 : length);
        DiskFiles.write(target, partial -> {
            try (OutputStream out = Files.newOutputStream(partial)) {
                byte[] buffer = new byte[1 << 16];
                long size = 0;
                for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                    size += read;
                    requireWithin(limit, name, size);
                    out.write(buffer, 0, read);
                }
            }
        });
        return Files.size(target);
    }

    private static void requireWithin(long limit, String name, long bytes) {
        if (bytes > limit) {
            throw new Problem(413, name + ": it is larger than the limit of " + (limit >> 20) + " MB.");
        }
    }
}
