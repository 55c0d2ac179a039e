package org.ridgeline.app.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.DiskReserve;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/** Takes a request's body as a file. */
public final class Uploads {
    private Uploads() {}

    /**
     * Writes it whole or not at all, and returns its size. Past {@code limit} bytes, the request ends with 413, and
     * without any with 422.
     *
     * @param length as the request announces it
     */
    public static long save(Path target, String name, @Nullable Long length, InputStream content, long limit)
            throws IOException {
        admit(target, name, length == null ? 0 : length, limit);
        DiskFiles.write(target, partial -> {
            try (OutputStream out = Files.newOutputStream(partial)) {
                long room = roomFor(target);
                long size = copy(name, content, out, Math.min(limit, room));
                if (size > limit) {
                    throw tooLarge(name, limit);
                } else if (size > room) {
                    throw noRoom(name);
                } else if (length != null && size != length) {
                    throw cutOff(name);
                } else if (size == 0) {
                    throw new Problem(422, Message.of("server.fileEmptyCheck", name));
                }
            }
        });
        return Files.size(target);
    }

    /** Refuses a file that is past the limit, or for which there is no room, before a byte of it is read. */
    public static void admit(Path target, String name, long bytes, long limit) throws IOException {
        if (bytes > limit) {
            throw tooLarge(name, limit);
        }
        if (bytes > roomFor(target)) {
            throw noRoom(name);
        }
    }

    /** Copies up to {@code most} bytes, and returns how many. If there are more, so is the result. */
    public static long copy(String name, InputStream content, OutputStream out, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = read(name, content, buffer); read >= 0; read = read(name, content, buffer)) {
            size += read;
            if (size > most) {
                break;
            }
            out.write(buffer, 0, read);
        }
        return size;
    }

    /** A client that goes away is no fault of the server's. */
    private static int read(String name, InputStream content, byte[] buffer) {
        try {
            return content.read(buffer);
        } catch (IOException e) {
            throw cutOff(name);
        }
    }

    private static long roomFor(Path target) throws IOException {
        return DiskReserve.room(Files.createDirectories(target.resolveSibling(".")));
    }

    private static Problem noRoom(String name) {
        return new Problem(507, Message.of("server.serversDiskNo", name));
    }

    private static Problem cutOff(String name) {
        return Problem.badRequest(Message.of("server.uploadCutOff", name));
    }

    private static Problem tooLarge(String name, long limit) {
        // Limits are round in one or the other kind of megabyte.
        long megabytes = limit % 1_000_000 == 0 ? limit / 1_000_000 : limit >> 20;
        return new Problem(413, Message.of("server.largerThanLimit", name, megabytes));
    }
}
