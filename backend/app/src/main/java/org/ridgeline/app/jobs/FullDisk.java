package org.ridgeline.app.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ridgeline.app.database.Outages;
import org.ridgeline.app.settings.DiskReserve;

/** Stops jobs before they fill the disk, and holds them back until there is more room or some time has passed. */
final class FullDisk {
    private static final long MORE_BYTES = 16 << 20;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /** A job has come to the disk's reserve. */
    static final class ReserveReached extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Stop(long room, long time) {}

    private final Path data;
    private final Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    private final Map<Long, Stop> stops = new ConcurrentHashMap<>();

    FullDisk(Path data) {
        this.data = data;
    }

    void requireRoom() {
        if (DiskReserve.room(data) < 0) {
            throw new ReserveReached();
        }
    }

    static boolean isCauseOf(Throwable failure) {
        return Outages.isFullDisk(failure)
                || Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(ReserveReached.class::isInstance);
    }

    /** For the operator, who has to find the disk. */
    String describe() {
        return String.format(
                Locale.ROOT,
                "%s has %,d MB free, and %s has %,d MB",
                data,
                data.toFile().getUsableSpace() / 1_000_000,
                scratch,
                scratch.toFile().getUsableSpace() / 1_000_000);
    }

    void stopped(Job job) {
        stops.put(job.id(), new Stop(room(), System.nanoTime()));
    }

    boolean holdsUp(Job job) {
        stops.values()
                .removeIf(stop ->
                        room() > stop.room + MORE_BYTES || System.nanoTime() - stop.time > LONGEST_WAIT.toNanos());
        return stops.containsKey(job.id());
    }

    private long room() {
        return data.toFile().getUsableSpace() + scratch.toFile().getUsableSpace();
    }
}
