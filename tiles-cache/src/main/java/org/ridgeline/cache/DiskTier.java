package org.ridgeline.cache;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the most recently used tiles as files, also across restarts. A file begins with a checksum of its key and its
 * tile; one that fails it is forgotten. A disk that is full or gone makes the tier forget, and never a request fail.
 */
final class DiskTier implements Tier {
    /** Files take whole blocks, so that small tiles are bounded too. */
    private static final int BLOCK = 4096;

    /** The digests of the group and of the key. */
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{16}-[0-9a-f]{64}");

    /** A tile of no known group could never be erased, so it is not kept. */
    private static final Pattern UNGROUPED = Pattern.compile("[0-9a-f]{64}");

    private static final String PARTIAL = ".partial";

    private final Path folder;
    private final long maxBytes;
    private final LongSupplier room;
    /** What each file takes, the least recently used first. */
    private final Map<String, Long> sizes = new LinkedHashMap<>(16, 0.75f, true);

    private long bytes;

    DiskTier(Path folder, long maxBytes, LongSupplier room) {
        this.room = room;
        this.folder = folder;
        this.maxBytes = maxBytes;
        record Found(File file, long time) {}
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(file -> new Found(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Found::time))
                .map(Found::file)
                .forEach(file -> {
                    if (NAME.matcher(file.getName()).matches()) {
                        account(file.getName(), file.length());
                    } else if (file.getName().endsWith(PARTIAL)
                            || UNGROUPED.matcher(file.getName()).matches()) {
                        file.delete();
                    }
                });
    }

    @Override
    public byte @Nullable [] find(String key) {
        String name = name(key);
        if (!touch(name)) {
            return null;
        }
        try {
            byte[] file = Files.readAllBytes(folder.resolve(name));
            byte[] tile = Arrays.copyOfRange(file, Math.min(file.length, Integer.BYTES), file.length);
            if (file.length >= Integer.BYTES && ByteBuffer.wrap(file).getInt() == checksum(key, tile)) {
                return tile;
            }
        } catch (IOException unreadable) {
            // It counts as damaged.
        }
        forget(name);
        return null;
    }

    @Override
    public void keep(String key, byte[] tile) {
        if (tile.length + (long) BLOCK > Math.min(maxBytes, room.getAsLong())) {
            return;
        }
        String name = name(key);
        Path partial = folder.resolve(UUID.randomUUID() + PARTIAL);
        byte[] file = ByteBuffer.allocate(Integer.BYTES + tile.length)
                .putInt(checksum(key, tile))
                .put(tile)
                .array();
        try {
            Files.createDirectories(folder);
            Files.move(Files.write(partial, file), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            account(name, file.length);
        } catch (IOException unwritable) {
            partial.toFile().delete();
        }
    }

    @Override
    public synchronized void erase(String group) {
        String prefix = prefix(group);
        sizes.keySet().stream().filter(name -> name.startsWith(prefix)).toList().forEach(this::forget);
    }

    static void eraseIn(Path folder, String group) {
        String prefix = prefix(group);
        for (File file : Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.startsWith(prefix)), new File[0])) {
            file.delete();
        }
    }

    private synchronized boolean touch(String name) {
        return sizes.get(name) != null;
    }

    private synchronized void account(String name, long length) {
        long size = (length / BLOCK + 1) * BLOCK;
        bytes += size - Objects.requireNonNullElse(sizes.put(name, size), 0L);
        while (bytes > maxBytes) {
            forget(sizes.keySet().iterator().next());
        }
    }

    private synchronized void forget(String name) {
        bytes -= Objects.requireNonNullElse(sizes.remove(name), 0L);
        folder.resolve(name).toFile().delete();
    }

    private static int checksum(String key, byte[] tile) {
        CRC32C sum = new CRC32C();
        sum.update(key.getBytes(StandardCharsets.UTF_8));
        sum.update(tile);
        return (int) sum.getValue();
    }

    private static String name(String key) {
        return prefix(TileCache.groupOf(key)) + digest(key);
    }

    private static String prefix(String group) {
        return digest(group).substring(0, 16) + "-";
    }

    private static String digest(String key) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
