package org.ridgeline.pipeline.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Finds the files in folders and zip archives. An archive is read in place, and stays open until this is closed. */
public final class FileWalk implements AutoCloseable {
    /** An archive in an archive is held in memory. */
    private static final long LARGEST_NESTED = 256 << 20;

    private static final int DEEPEST_NESTING = 2;
    private static final int DEEPEST_FOLDER = 64;

    /**
     * A file that was found.
     *
     * @param named whether the user named this very file, so that it must not be passed over
     */
    public record Found(Path path, FileKind kind, boolean named) {}

    public final List<Found> files = new ArrayList<>();
    public final List<InputException> problems = new ArrayList<>();
    private final Map<Path, Integer> seen = new HashMap<>();
    private final List<FileSystem> archives = new ArrayList<>();

    /** The bytes that the outermost archive may still unpack to. */
    private long unpackable;

    public FileWalk(List<Path> filesOrFolders) {
        add(filesOrFolders);
    }

    /** Appends the files that it does not have yet. */
    public void add(List<Path> filesOrFolders) {
        filesOrFolders.forEach(path -> attempt(path, true, 0));
        XyzFiles.markPoints(files);
    }

    @Override
    public void close() {
        for (int i = archives.size() - 1; i >= 0; i--) {
            try {
                archives.get(i).close();
            } catch (IOException ignored) {
                // It was only read.
            }
        }
    }

    private void attempt(Path path, boolean named, int nesting) {
        try {
            try {
                add(path, named, nesting);
            } catch (IOException e) {
                throw Sources.unreadable(path, e);
            } catch (UncheckedIOException e) {
                throw Sources.unreadable(path, Objects.requireNonNull(e.getCause()));
            }
        } catch (InputException e) {
            problems.add(e);
        }
    }

    private void add(Path path, boolean named, int nesting) throws IOException {
        if (!named && !Files.isReadable(path) && !FileKind.isPromisedBy(path)) {
            files.add(new Found(path, FileKind.UNKNOWN, false));
            return;
        }
        Integer earlier = seen.putIfAbsent(path.toRealPath(), files.size());
        if (earlier != null) {
            if (named
                    && Files.isRegularFile(path)
                    && earlier < files.size()
                    && Files.isSameFile(files.get(earlier).path, path)) {
                files.set(earlier, new Found(path, files.get(earlier).kind, true));
            }
        } else if (Files.isDirectory(path)) {
            try (Stream<Path> entries = Files.list(path)) {
                entries.sorted().filter(FileWalk::isOpenToUs).forEach(entry -> attempt(entry, false, nesting));
            }
        } else {
            FileKind kind = Files.isRegularFile(path) ? FileKind.of(path) : FileKind.UNKNOWN;
            if (kind == FileKind.ARCHIVE
                    && isZip(path, named)
                    && nesting < DEEPEST_NESTING
                    && (nesting == 0 || Files.size(path) < Limits.inHeap(LARGEST_NESTED, 4))) {
                archives.add(openArchive(path));
                checkUnpacked(path, archives.get(archives.size() - 1), nesting);
                attempt(archives.get(archives.size() - 1).getPath("/"), false, nesting + 1);
            } else {
                files.add(new Found(path, kind, named));
            }
        }
    }

    /** By the sizes that the archive declares, to which {@link Sources} holds its entries. */
    private void checkUnpacked(Path file, FileSystem archive, int nesting) throws IOException {
        unpackable = nesting == 0 ? Limits.unpacked(Files.size(file)) : unpackable;
        try (Stream<Path> entries = Files.walk(archive.getPath("/"), DEEPEST_FOLDER + 1)) {
            for (Path entry : entries.toList()) {
                if (entry.getNameCount() > DEEPEST_FOLDER) {
                    throw new InputException(
                            Sources.name(file),
                            Message.of("pipeline.foldersNestedOver", DEEPEST_FOLDER),
                            Message.of("pipeline.packFilesAlone"));
                } else if (Files.size(entry) < 0 || Files.size(entry) > unpackable) {
                    throw Limits.unpacksTooFar(file);
                }
                unpackable -= Files.size(entry);
            }
        }
    }

    /** Office documents are zip archives too, so in a folder only the name tells. */
    private static boolean isZip(Path file, boolean named) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".zip") || (named && !name.endsWith("gz"));
    }

    /** A server's data folder holds other datasets' private uploads, and a lock that reading would release. */
    private static boolean isOpenToUs(Path entry) {
        String name = entry.getFileName().toString();
        return !name.startsWith(".") && !name.equals("__MACOSX") && !Files.exists(entry.resolve("server.lock"));
    }

    /** Windows writes the entries' names in an old code page. */
    private static FileSystem openArchive(Path file) throws IOException {
        if (Sources.isInArchive(file)) {
            // It would be unpacked into memory whatever size it declares.
            try (InputStream in = Sources.raw(file)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
        for (String encoding : List.of("UTF-8", "IBM437")) {
            try {
                return FileSystems.newFileSystem(file, Map.of("encoding", encoding));
            } catch (IOException | ProviderNotFoundException | IllegalArgumentException unreadable) {
                if (String.valueOf(unreadable.getMessage()).contains("'..'")) {
                    throw new InputException(
                            Sources.name(file),
                            Message.of("pipeline.pathArchiveLeads"),
                            Message.of("pipeline.packFilesAgain"));
                }
            }
        }
        throw new InputException(
                Sources.name(file), Message.of("pipeline.archiveCutOff"), Message.of("pipeline.downloadAgainUnpack"));
    }
}
