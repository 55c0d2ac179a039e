package org.ridgeline.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Opens input files, which may be gzipped or lie in a zip archive's file system. */
public final class Sources {
    private static final int BUFFER = 1 << 16;

    private Sources() {}

    /** The file's bytes, unpacked if it is gzipped. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return gzipped ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** For messages: with the archive's name before that of an entry. */
    public static String name(Path file) {
        return isInArchive(file) ? file.getFileSystem().toString() + file.toAbsolutePath() : file.toString();
    }

    public static boolean isInArchive(Path file) {
        return !file.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Gives a reader that needs a real file a temporary copy of an archive's entry. */
    public static <T> T staged(Path file, Function<Path, T> reader) {
        if (!isInArchive(file)) {
            return reader.apply(file);
        }
        try {
            Path folder = Files.createTempDirectory("ridgeline-");
            try {
                Path copy = folder.resolve(file.getFileName().toString());
                Files.copy(file, copy);
                for (String extension : List.of("prj", "tfw", "tifw", "tiffw", "wld")) {
                    Optional<Path> beside = companion(file, extension);
                    if (beside.isPresent()) {
                        Files.copy(
                                beside.get(),
                                folder.resolve(beside.get().getFileName().toString()));
                    }
                }
                return reader.apply(copy);
            } finally {
                try (Stream<Path> copies = Files.list(folder)) {
                    copies.forEach(copy -> copy.toFile().delete());
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    /** The file of the same name with another extension, in any letter case. */
    public static Optional<Path> companion(Path file, String extension) throws IOException {
        String wanted = file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + extension;
        try (Stream<Path> entries = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return entries.filter(entry -> entry.getFileName().toString().equalsIgnoreCase(wanted))
                    .sorted()
                    .findFirst();
        }
    }
}
