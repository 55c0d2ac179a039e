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
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Digests;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/**
 * Uploads on their way in, which wait apart until they are whole. One in pieces goes on where it was after a lost connection,
 * a closed page or a restart.
 */
@Singleton
final class PartialUploads {
    private static final Duration KEPT = Duration.ofDays(7);

    /** The {@code version} is any text that changes with the file, so that pieces of two files are never joined. */
    record Upload(Dataset dataset, String name, long size, String version) {}

    /** So many bytes are on the disk. */
    record Received(long received) {}

    /** Takes a whole file away, or throws. */
    @FunctionalInterface
    interface Taker {
        void take(Path arrived) throws IOException;
    }

    private final DatasetFiles files;
    private final Settings settings;
    private final Locks locks;

    PartialUploads(DatasetFiles files, Settings settings, Locks locks) {
        this.files = files;
        this.settings = settings;
        this.locks = locks;
    }

    /** In one request, whose length is null if it was not announced. */
    void whole(Dataset dataset, String name, @Nullable Long length, InputStream content, Taker taker)
            throws IOException {
        Path arriving = placeOf(new Upload(
                dataset, name, length == null ? 0 : length, UUID.randomUUID().toString()));
        forgetOld(arriving);
        try {
            Uploads.save(arriving, name, length, content, settings.maxUploadBytes());
            taker.take(arriving);
        } finally {
            Files.deleteIfExists(arriving);
        }
    }

    /** It is the size only once the file is among the uploads. */
    Received received(Upload upload) throws IOException {
        Path pieces = placeOf(upload);
        return new Received(isTaken(upload, pieces) ? upload.size : kept(upload, pieces));
    }

    /** Adds a piece, which must begin where the last one ended. What arrives of a piece that is cut off is kept. */
    Received append(Upload upload, long offset, InputStream content, Taker taker) throws IOException {
        Path pieces = placeOf(upload);
        try (Locks.Held held = locks.tryTake(upload.dataset.id() + "/" + pieces.getFileName())
                .orElseThrow(() -> Problem.conflict(Message.of("admin.anotherPieceStill", upload.name)))) {
            if (offset == upload.size && isTaken(upload, pieces)) {
                return new Received(upload.size);
            }
            long had = kept(upload, pieces);
            if (offset != had) {
                throw Problem.conflict(Message.of("admin.serverBytesGo", upload.name, had));
            }
            forgetOld(pieces);
            Uploads.admit(pieces, upload.name, upload.size - had, upload.size);
            try (FileChannel out = FileChannel.open(pieces, CREATE, APPEND)) {
                out.truncate(had);
                if (had + Uploads.copy(upload.name, content, Channels.newOutputStream(out), upload.size - had)
                        > upload.size) {
                    out.truncate(had);
                    throw Problem.badRequest(Message.of("admin.pieceGoesPast", upload.name));
                }
                out.force(true);
            }
            long received = Files.size(pieces);
            if (received == upload.size) {
                DiskFiles.write(receiptOf(pieces), receipt -> Files.writeString(receipt, stateOf(pieces)));
                taker.take(pieces);
            }
            return new Received(received);
        }
    }

    /** Where all has arrived and was not taken, the last byte is asked for again, so that the client comes back. */
    private static long kept(Upload upload, Path pieces) {
        return Math.min(pieces.toFile().length(), Math.max(0, upload.size - 1));
    }

    /** Whether the upload of this name is the very file that the pieces made. The answer to the last one may have been lost. */
    private boolean isTaken(Upload upload, Path pieces) throws IOException {
        Path target = files.file(upload.dataset, upload.name);
        return Files.exists(receiptOf(pieces))
                && Files.exists(target)
                && Files.readString(receiptOf(pieces)).equals(stateOf(target));
    }

    private static String stateOf(Path file) throws IOException {
        return Files.size(file) + " " + Files.getLastModifiedTime(file);
    }

    private static Path receiptOf(Path pieces) {
        return pieces.resolveSibling(pieces.getFileName() + ".whole");
    }

    private Path placeOf(Upload upload) {
        if (upload.size < 0) {
            throw Problem.badRequest(Message.of("admin.giveSizeWhole"));
        }
        files.checkSize(upload.name, upload.size);
        String name = files.file(upload.dataset, upload.name).getFileName().toString();
        return settings.data()
                .dataset(upload.dataset.id())
                .resolve(DiskFiles.UNFINISHED)
                .resolve(Digests.of(List.of(name, Long.toString(upload.size), upload.version)));
    }

    private static void forgetOld(Path beside) {
        DiskFiles.list(beside.resolveSibling("")).stream()
                .filter(file -> !file.equals(beside)
                        && file.toFile().lastModified() < System.currentTimeMillis() - KEPT.toMillis())
                .forEach(DiskFiles::deleteTree);
    }
}
