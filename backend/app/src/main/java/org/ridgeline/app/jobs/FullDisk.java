package org.ridgeline.app.jobs;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Holds back the jobs that have filled the disk, until there is more room or some time has passed. For one thread. */
final class FullDisk {
    private static final long MORE_BYTES = 16 << 20;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private record Stop(long room, long time) {}

    private final Path data;
    private final Map<Long, Stop> stops = new HashMap<>();

    FullDisk(Path data) {
        this.data = data;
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
        return data.toFile().getUsableSpace() + new File(System.getProperty("java.io.tmpdir")).getUsableSpace();
    }
}
