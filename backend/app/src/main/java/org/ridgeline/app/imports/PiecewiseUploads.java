package org.ridgeline.app.imports;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.DiskFiles;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Digests;

/** Uploads that come in pieces, and go on where they were after a lost connection, a closed page or a restart. */
@Singleton
final class PiecewiseUploads {
    private static final Duration KEPT = Duration.ofDays(7);

    /** The {@code version} is any text that changes with the file, so that pieces of two files are never joined. */
    record Upload(Dataset dataset, String name, long size, String version) {}

    /** So many bytes are on the disk. The file is complete when they are all. */
    record Received(long received) {}

    private final DatasetFiles files;
    private final Settings settings;
    private final Locks locks;

    PiecewiseUploads(DatasetFiles files, Settings settings, Locks locks) {
        this.files = files;
        this.settings = settings;
        this.locks = locks;
    }

    Received received(Upload upload) {
        return new Received(pieces(upload).toFile().length());
    }

    /** Adds a piece, which must begin where the last one ended. What arrives of a piece that is cut off is kept. */
    Received append(Upload upload, long offset, InputStream content) throws IOException {
        Path pieces = pieces(upload);
        try (Locks.Held held = locks.tryTake(upload.dataset.id() + "/" + pieces.getFileName())
                .orElseThrow(() -> Problem.conflict(upload.name + ": another piece of it is still arriving."))) {
            long had = pieces.toFile().length();
            if (offset != had) {
                throw Problem.conflict(upload.name + ": the server has " + had + " bytes of it. Go on from there.");
            }
            forgetOld(pieces.resolveSibling("."));
            Uploads.admit(pieces, upload.name, upload.size - had, upload.size);
            try (FileChannel out = FileChannel.open(pieces, CREATE, APPEND)) {
                if (had + Uploads.copy(upload.name, content, Channels.newOutputStream(out), upload.size - had)
                        > upload.size) {
                    out.truncate(had);
                    throw Problem.badRequest(upload.name + ": the piece goes past the size that was named.");
                }
                out.force(true);
            }
            long received = Files.size(pieces);
            if (received == upload.size) {
                DiskFiles.write(
                        files.file(upload.dataset, upload.name),
                        whole -> Files.move(pieces, whole, StandardCopyOption.REPLACE_EXISTING));
            }
            return new Received(received);
        }
    }

    private Path pieces(Upload upload) {
        if (upload.size < 0) {
            throw Problem.badRequest("Give the size of the whole file, in bytes.");
        }
        files.checkSize(upload.name, upload.size);
        String name = files.file(upload.dataset, upload.name).getFileName().toString();
        return settings.data()
                .dataset(upload.dataset.id())
                .resolve(DiskFiles.UNFINISHED)
                .resolve(Digests.of(List.of(name, Long.toString(upload.size), upload.version)));
    }

    private static void forgetOld(Path folder) {
        DiskFiles.list(folder).stream()
                .filter(file -> file.toFile().lastModified() < System.currentTimeMillis() - KEPT.toMillis())
                .forEach(DiskFiles::deleteTree);
    }
}
