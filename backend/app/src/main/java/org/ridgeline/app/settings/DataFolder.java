package org.ridgeline.app.settings;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.ridgeline.model.InputException;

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

    /** The tile cache's files. They can be deleted at any time. */
    public Path tiles() {
        return root.resolve("tiles");
    }

    /** Holds a folder per dataset, named by its id. */
    public Path datasets() {
        return root.resolve("datasets");
    }

    public Path dataset(String id) {
        return datasets().resolve(id);
    }

    public Path uploads(String dataset) {
        return dataset(dataset).resolve("uploads");
    }

    /**
     * Makes the folder if need be, and keeps other servers out of it until the result is closed or this process dies.
     */
    public Closeable lock() {
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
                if (DiskFiles.POSIX) {
                    Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
                }
            }
            FileChannel channel =
                    FileChannel.open(root.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new InputException(
                        root.toString(),
                        "another Ridgeline server is using this data folder",
                        "Stop that server, or choose another folder with --data.");
            }
            return channel;
        } catch (IOException e) {
            throw new InputException(
                    root.toString(),
                    Files.isRegularFile(root) ? "it is a file, not a folder" : "this user cannot write there",
                    "Choose a writable folder with --data.");
        }
    }
}
