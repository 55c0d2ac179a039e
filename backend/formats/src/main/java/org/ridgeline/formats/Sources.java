package org.ridgeline.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Opens input files, which may be gzipped or lie in a zip archive's file system. */
public final class Sources {
    /** The extensions of the files beside another that say where it lies. */
    public static final List<String> PLACING = List.of("prj", "tfw", "tifw", "tiffw", "wld");

    /** The endings that GDAL adds to a raster's name for the files that mark its voids. */
    public static final List<String> APPENDICES = List.of(".aux.xml", ".msk");

    private static final int BUFFER = 1 << 16;

    private Sources() {}

    /** The file's bytes, unpacked if it is gzipped. The stream can be marked. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(raw(file), BUFFER);
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            if (!gzipped) {
                return in;
            }
            long packed = isInArchive(file) && Files.getAttribute(file, "zip:compressedSize") instanceof Long size
                    ? size
                    : Files.size(file);
            return new BufferedInputStream(
                    new BoundedStream(
                            new GZIPInputStream(in, BUFFER), Limits.unpacked(packed), () -> Limits.unpacksTooFar(file)),
                    BUFFER);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The file's own bytes. An archive's entry gives no more than it declares. */
    public static InputStream raw(Path file) throws IOException {
        if (!isInArchive(file)) {
            return Files.newInputStream(file);
        }
        long size = Files.size(file);
        return new BoundedStream(
                Files.newInputStream(file),
                size,
                () -> new InputException(
                        name(file), Message.of("formats.largerThanArchive"), Message.of("formats.packAgain")));
    }

    /** As many bytes of a file's stream as a header says. Nothing is set aside for bytes that the file cannot have. */
    public static byte[] exactly(Path file, InputStream in, int count, int most) throws IOException {
        if (count < 0 || (count > BUFFER && count > Files.size(file))) {
            throw new EOFException();
        }
        Limits.requireHeld(file, Message.of("formats.record"), count, most, 16);
        byte[] bytes = in.readNBytes(count);
        if (bytes.length != count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** The system that a file's .prj names. */
    public static Optional<CoordinateSystem> systemBeside(Path file) {
        try {
            return companion(file, "prj")
                    .map(prj -> CoordinateSystem.parse(TextFile.read(prj).strip(), name(prj)));
        } catch (IOException e) {
            throw unreadable(file, e);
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
                copy(file, copy);
                List<Optional<Path>> others = new ArrayList<>();
                APPENDICES.forEach(ending -> others.add(appendix(file, ending)));
                for (String extension : PLACING) {
                    others.add(companion(file, extension));
                }
                for (Optional<Path> beside : others) {
                    if (beside.isPresent()) {
                        copy(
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
            throw unreadable(file, e);
        }
    }

    private static void copy(Path entry, Path target) throws IOException {
        try (InputStream in = raw(entry)) {
            Files.copy(in, target);
        }
    }

    /** The file whose name is this one's with an ending added. */
    public static Optional<Path> appendix(Path file, String ending) {
        return Optional.of(file.resolveSibling(file.getFileName() + ending)).filter(Files::isRegularFile);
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

    /** What to throw when an input file cannot be read. */
    public static RuntimeException unreadable(Path file, IOException failure) {
        if (failure instanceof ClosedByInterruptException) {
            return new CancellationException("The work was cancelled");
        }
        if (failure instanceof NoSuchFileException) {
            return new InputException(name(file), Message.of("formats.noSuchFile"), Message.of("formats.checkName"));
        }
        Message cause = failure instanceof AccessDeniedException
                ? Message.of("formats.permissionDenied")
                : Explained.by(failure);
        return new InputException(
                name(file), Message.of("formats.cannotRead", cause), Message.of("formats.checkFileYou"));
    }
}
