package org.ridgeline.app.participation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/**
 * Bounds the files that wait in a folder for their statements. The oldest make room, so that somebody who fills the folder keeps
 * nobody else from attaching a file.
 */
final class UnclaimedUploads {
    /** How long an upload waits for its statement. */
    private static final Duration PATIENCE = Duration.ofHours(2);

    /** No file counts as less than this share of the quota, which bounds their number. */
    private static final int MOST_FILES = 2000;

    private record Waiting(Path file, long bytes, long modified) {}

    /** Room that is set aside until its upload has ended. */
    interface Room extends AutoCloseable {
        @Override
        void close();
    }

    private final long quota;
    private final Map<Path, Long> arriving = new HashMap<>();

    /** The {@code quota} is in bytes, for each folder. */
    UnclaimedUploads(long quota) {
        this.quota = quota;
    }

    /** If uploads that are still arriving take all the room, the request ends with 503. */
    synchronized Room admit(Path folder, long bytes) throws IOException {
        long reserved = arriving.getOrDefault(folder, 0L) + weight(bytes);
        if (reserved > quota) {
            throw new Problem(503, Message.of("procedure.tooManyUploads"));
        }
        trim(folder, quota - reserved);
        arriving.put(folder, reserved);
        return () -> release(folder, weight(bytes));
    }

    /** Deletes those that nobody has claimed in time. */
    void expire(Path folder) throws IOException {
        trim(folder, quota);
    }

    private synchronized void release(Path folder, long bytes) {
        arriving.computeIfPresent(folder, (same, reserved) -> reserved == bytes ? null : reserved - bytes);
    }

    private void trim(Path folder, long room) throws IOException {
        long oldest = Instant.now().minus(PATIENCE).toEpochMilli();
        List<Waiting> newestFirst = DiskFiles.list(folder).stream()
                .map(file ->
                        new Waiting(file, file.toFile().length(), file.toFile().lastModified()))
                .sorted(Comparator.comparingLong(Waiting::modified).reversed())
                .toList();
        long taken = 0;
        for (Waiting upload : newestFirst) {
            boolean whole = !DiskFiles.isPartial(upload.file);
            taken += whole ? weight(upload.bytes) : 0;
            if (upload.modified < oldest || (whole && taken > room)) {
                Files.deleteIfExists(upload.file);
            }
        }
    }

    private long weight(long bytes) {
        return Math.max(bytes, quota / MOST_FILES);
    }
}
