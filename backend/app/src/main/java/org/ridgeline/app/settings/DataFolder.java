package org.ridgeline.app.settings;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;

/** The layout of the folder that holds everything a server keeps. */
public record DataFolder(Path root) {
    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path adminToken() {
        return root.resolve("admin-token");
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    /** A server's tile cache, whose files can be deleted at any time. Each that shares the folder has its own. */
    public Path tiles(int seat) {
        return root.resolve(seat == 0 ? "tiles" : "tiles-" + (seat + 1));
    }

    /** The tile caches of all servers. */
    public List<Path> tileCaches() {
        return DiskFiles.list(root).stream()
                .filter(folder -> folder.getFileName().toString().matches("tiles(-\\d+)?"))
                .toList();
    }

    /** Holds a folder per dataset, named by its id. */
    public Path datasets() {
        return root.resolve("datasets");
    }

    public Path dataset(String id) {
        return datasets().resolve(id);
    }

    /** A path as text to store. One in the dataset's folder is relative to it, as that may be moved or restored elsewhere. */
    public String portable(String dataset, Path path) {
        Path own = dataset(dataset);
        return (path.startsWith(own) ? own.relativize(path) : path).toString();
    }

    /** The path that a {@link #portable} text stands for. */
    public Path resolve(String dataset, String portable) {
        return dataset(dataset).resolve(portable);
    }

    /** A new name for an upload that is read and then deleted. No backup takes it, and a start removes one that is left. */
    public Path temporary(String dataset) {
        return dataset(dataset).resolve("." + UUID.randomUUID() + ".part");
    }

    public Path uploads(String dataset) {
        return dataset(dataset).resolve("uploads");
    }

    /** Holds the same random text as the database that belongs to this folder. */
    public Path installation() {
        return root.resolve("installation");
    }

    /** Opens a file to lock parts of, after making the folder if need be. */
    public FileChannel openLock(String name) {
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
                if (DiskFiles.POSIX) {
                    Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return FileChannel.open(
                    root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new InputException(
                    root.toString(),
                    Files.isRegularFile(root) ? "it is a file, not a folder" : "this user cannot write there",
                    "Choose a writable folder with --data.");
        }
    }
}
