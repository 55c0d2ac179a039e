package org.ridgeline.model.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that leave nothing half done after a crash. */
public final class DiskFiles {
    /** The name of a folder whose files are still arriving, and need no backup. */
    public static final String UNFINISHED = "unfinished";

    public static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    private DiskFiles() {}

    /** Writes {@code target} whole or not at all, for its owner's eyes only, and returns once it is on the disk. */
    public static void write(Path target, Content content) throws IOException {
        Path folder = Files.createDirectories(target.resolveSibling("."));
        Path partial = Files.createTempFile(folder, ".", ".part");
        try {
            content.writeTo(partial);
            sync(partial, StandardOpenOption.WRITE);
            move(partial, target);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Gives a file that is on the disk another name there, in one step that outlasts a crash. */
    public static void move(Path file, Path target) throws IOException {
        Path folder = Files.createDirectories(target.resolveSibling("."));
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        if (POSIX) {
            sync(folder, StandardOpenOption.READ);
        }
    }

    /** Whether a failure comes from a full disk. Java has no type for that, only the words of Unix and of Windows, in English and German. */
    public static boolean isFull(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(30)
                .anyMatch(
                        cause -> cause instanceof IOException
                                && String.valueOf(cause.getMessage())
                                        .matches(
                                                "(?s).*(No space left on device|quota exceeded|not enough space on the disk|Speicherplatz).*"));
    }

    /** Whether {@code file} is one that {@link #write} has not finished. */
    public static boolean isPartial(Path file) {
        String name = file.getFileName().toString();
        return name.startsWith(".") && name.endsWith(".part");
    }

    /** A folder's entries by name; none if it does not exist. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes a file, or a folder with all that is in it. Links are not followed. */
    public static void deleteTree(Path path) {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(DiskFiles::deleteTree);
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void sync(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}
