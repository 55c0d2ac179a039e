package org.ridgeline.app.peers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.model.InputException;

/**
 * The servers that share a data folder. Each locks one byte of a file there, its seat, which the system frees when the server
 * dies. Whoever needs the folder alone locks them all.
 */
public final class Peers implements Closeable {
    private static final int SEATS = 64;

    /** A look at the other seats holds for so long, and a newcomer waits longer than that before it changes anything. */
    private static final long TRUSTED = Duration.ofSeconds(1).toNanos();

    private static final int LOOKS_PER_SECOND = 4;

    private final FileChannel seats;
    private final int seat;
    private final boolean hasAllSeats;
    private final long joined = System.nanoTime();
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "ridgeline-peers");
        thread.setDaemon(true);
        return thread;
    });

    private volatile long aloneUntil = joined;
    private volatile long solitudes = 1;

    private Peers(FileChannel seats, int seat, boolean hasAllSeats) {
        this.seats = seats;
        this.seat = seat;
        this.hasAllSeats = hasAllSeats;
    }

    /** Keeps every other process out of the folder; empty if one is in it. */
    public static Optional<Peers> tryAlone(DataFolder data) throws IOException {
        FileChannel seats = data.openLock("server.lock");
        if (seats.tryLock() == null) {
            seats.close();
            return Optional.empty();
        }
        return Optional.of(new Peers(seats, 0, true));
    }

    public static Peers alone(DataFolder data) throws IOException {
        return tryAlone(data).orElseThrow(() -> inUse(data));
    }

    /** Takes the first free seat. */
    @SuppressWarnings("FutureReturnValueIgnored") // a look that fails counts as company
    public static Peers join(DataFolder data) throws IOException {
        FileChannel seats = data.openLock("server.lock");
        for (int seat = 0; seat < SEATS; seat++) {
            // Another server's look at the seats covers a free one for a moment.
            for (int attempt = 0; attempt < 3; attempt++) {
                if (seats.tryLock(seat, 1, false) != null) {
                    Peers peers = new Peers(seats, seat, false);
                    peers.look();
                    peers.watch.scheduleWithFixedDelay(peers::look, 0, 1000 / LOOKS_PER_SECOND, TimeUnit.MILLISECONDS);
                    return peers;
                }
                LockSupport.parkNanos(Duration.ofMillis(3).toNanos());
            }
        }
        seats.close();
        throw inUse(data);
    }

    /** From 0. No two running servers have the same. */
    public int seat() {
        return seat;
    }

    /** 0 unless this server is alone. Else a number that stays the same for as long as it has been. This never blocks. */
    public long solitude() {
        return hasAllSeats || System.nanoTime() - aloneUntil < 0 ? solitudes : 0;
    }

    /** Returns when no other server can still believe that it is alone. */
    public void awaitNoticed() {
        while (solitude() == 0 && System.nanoTime() - joined < 2 * TRUSTED) {
            LockSupport.parkNanos(TRUSTED / 10);
        }
    }

    @Override
    public void close() throws IOException {
        watch.shutdown();
        seats.close();
    }

    private synchronized void look() {
        long now = System.nanoTime();
        if (isFree(0, seat) && isFree(seat + 1, SEATS - seat)) {
            if (now - aloneUntil >= 0) {
                solitudes++;
            }
            aloneUntil = now + TRUSTED;
        }
    }

    private boolean isFree(int from, int count) {
        if (count == 0) {
            return true;
        }
        try (FileLock probe = seats.tryLock(from, count, true)) {
            return probe != null;
        } catch (IOException unknown) {
            return false;
        }
    }

    private static InputException inUse(DataFolder data) {
        return new InputException(
                data.root().toString(),
                "another Ridgeline server is using this data folder",
                "Stop that server, or choose another folder with --data. Servers can share a folder only if all use one external database.");
    }
}
