package org.ridgeline.app.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.DataFolder;

/**
 * Named locks among all threads of all servers on a data folder. Each is one byte of a file there. Unlike the database's
 * locks they outlast its restart, and the system frees those of a server that dies. A thread may take one that it holds.
 */
public final class Locks {
    private static final long PAUSE = Duration.ofMillis(10).toNanos();

    /** A lock that is held, until the thread that took it closes it. */
    public interface Held extends AutoCloseable {
        @Override
        void close();
    }

    /** What is done under a lock. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T get() throws E;
    }

    /** The same, without a result. */
    @FunctionalInterface
    public interface Task<E extends Exception> {
        void run() throws E;
    }

    private final FileChannel file;
    private final LoadingCache<String, ReentrantLock> own =
            Caffeine.newBuilder().weakValues().build(name -> new ReentrantLock(true));

    /** A process makes one for a folder, since closing a second channel would free the first one's locks. */
    public Locks(DataFolder data) {
        file = data.openLock("work.lock");
    }

    public <T, E extends Exception> T get(String name, Work<T, E> work) throws E {
        try (Held held = take(name)) {
            return work.get();
        }
    }

    public <E extends Exception> void run(String name, Task<E> task) throws E {
        try (Held held = take(name)) {
            task.run();
        }
    }

    public Held take(String name) {
        ReentrantLock lock = own.get(name);
        lock.lock();
        return Objects.requireNonNull(amongServers(name, lock, true));
    }

    /** Empty if another thread or server holds it. */
    public Optional<Held> tryTake(String name) {
        ReentrantLock lock = own.get(name);
        return Optional.ofNullable(lock.tryLock() ? amongServers(name, lock, false) : null);
    }

    /** It polls, because an interrupt of a blocking call would close the file and free every lock. */
    private @Nullable Held amongServers(String name, ReentrantLock lock, boolean waits) {
        if (lock.getHoldCount() > 1) {
            return lock::unlock;
        }
        long position = UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getLeastSignificantBits() & ((1L << 61) - 1);
        FileLock taken = null;
        try {
            while ((taken = file.tryLock(position, 1, false)) == null && waits) {
                LockSupport.parkNanos(PAUSE);
            }
            FileLock held = taken;
            return held == null ? null : () -> release(held, lock);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (taken == null) {
                lock.unlock();
            }
        }
    }

    private static void release(FileLock held, ReentrantLock lock) {
        try {
            held.release();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            lock.unlock();
        }
    }
}
