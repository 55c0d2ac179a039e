package org.ridgeline.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.ridgeline.app.database.Database;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.database.Outages;
import org.ridgeline.app.database.Schema;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/** Fills an empty data folder and an empty database from a {@link Backup}. One that fails leaves both empty. */
public final class Restore {
    private static final int LONGEST_MANIFEST = 1 << 20;

    private final Path archive;
    private final ZipInputStream zip;
    private final DataFolder data;
    private final Path staged;
    private final Progress progress;

    private Restore(Path archive, ZipInputStream zip, DataFolder data, Progress progress) {
        this.archive = archive;
        this.zip = zip;
        this.data = data;
        this.progress = progress;
        staged = data.root().resolve("restoring");
    }

    /** Returns when the backup was made. */
    public static String from(Path archive, DataFolder data, Map<String, String> environment, Progress progress)
            throws IOException {
        if (!Files.isRegularFile(archive) || !Files.isReadable(archive)) {
            throw new InputException(
                    archive.toString(), "there is no such file, or it cannot be read", "Check its name.");
        }
        // Unlike ZipFile, the stream checks each entry's checksum.
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive), 1 << 16))) {
            return new Restore(archive, zip, data, progress).run(environment);
        } catch (ZipException | EOFException e) {
            throw damaged(archive, String.valueOf(e.getMessage()));
        }
    }

    private String run(Map<String, String> environment) throws IOException {
        Manifest manifest = manifest();
        try (Peers alone = Peers.alone(data)) {
            if (!DiskFiles.list(data.datasets()).isEmpty()) {
                throw new InputException(
                        data.root().toString(),
                        "it has datasets, and a restore overwrites nothing",
                        "Choose a new folder with --data.");
            }
            Database database = Database.choose(environment, data);
            try {
                database.start();
                fill(database.address(), manifest);
                Schema.migrate(database.address());
            } finally {
                DiskFiles.deleteTree(staged);
                database.stop();
            }
        }
        return manifest.made();
    }

    private Manifest manifest() throws IOException {
        ZipEntry first = zip.getNextEntry();
        if (first == null || !first.getName().equals(Manifest.ENTRY)) {
            throw new InputException(
                    archive.toString(),
                    "it is not a backup of Ridgeline",
                    "Name a file that 'ridgeline backup' wrote.");
        }
        try {
            Manifest manifest =
                    JsonColumns.read(new String(zip.readNBytes(LONGEST_MANIFEST), UTF_8), new TypeReference<>() {});
            if (manifest.format() != Manifest.FORMAT) {
                throw tooNew();
            }
            return manifest;
        } catch (UncheckedIOException e) {
            throw damaged(archive, "its list of contents cannot be read");
        }
    }

    private void fill(DatabaseAddress database, Manifest manifest) throws IOException {
        if (!Schema.knows(database, manifest.schema())) {
            throw tooNew();
        }
        try {
            try (Tables tables = new Tables(database.connect())) {
                if (tables.areInUse() || tables.version() > manifest.schema()) {
                    throw new InputException(
                            database.url(),
                            "a server has used this database, and a restore overwrites nothing",
                            "Choose a new folder with --data, or a new database in " + DatabaseAddress.URL_VARIABLE
                                    + ".");
                }
            }
            Schema.migrate(database, manifest.schema());
            try (Tables tables = new Tables(database.connect())) {
                copyTables(tables, manifest);
                stageFiles();
                List<Path> entries = DiskFiles.list(staged);
                for (Path entry : entries) {
                    DiskFiles.deleteTree(data.root().resolve(entry.getFileName()));
                    Files.move(entry, data.root().resolve(entry.getFileName()), StandardCopyOption.ATOMIC_MOVE);
                }
                commit(tables);
            }
        } catch (SQLException e) {
            if (Outages.isFullDisk(e)) {
                throw new IOException(e);
            }
            throw Outages.isDatabaseAway(e)
                    ? database.unreachable(e)
                    : damaged(archive, String.valueOf(e.getMessage()));
        }
    }

    private void commit(Tables tables) throws SQLException {
        try {
            tables.commit();
        } catch (SQLException e) {
            DiskFiles.deleteTree(data.datasets());
            throw e;
        }
    }

    private void copyTables(Tables tables, Manifest manifest) throws IOException, SQLException {
        List<String> known = tables.names();
        for (String table : manifest.tables()) {
            progress.report(
                    Message.of("server.restoringTables"),
                    manifest.tables().indexOf(table),
                    manifest.tables().size());
            if (!next().equals(Manifest.TABLES + table)) {
                throw damaged(archive, "the table " + table + " is missing");
            }
            // An operator's own tables in the same schema were copied too, but no migration makes them.
            if (known.contains(table)) {
                tables.copyIn(table, zip);
            }
        }
        tables.setSequences(manifest.sequences());
    }

    private void stageFiles() throws IOException {
        DiskFiles.deleteTree(staged);
        int done = 0;
        for (String name = next(); !name.equals(Manifest.END); name = next()) {
            progress.report(Message.of("server.restoringFiles"), done++, 0);
            DiskFiles.write(placeOf(name), partial -> Files.copy(zip, partial, StandardCopyOption.REPLACE_EXISTING));
        }
    }

    private Path placeOf(String entry) {
        DataFolder staging = new DataFolder(staged);
        try {
            Path file = staged.resolve(entry.substring(Math.min(entry.length(), Manifest.FILES.length())))
                    .normalize();
            if (entry.startsWith(Manifest.FILES)
                    && (file.startsWith(staging.datasets())
                            || file.equals(staging.adminToken())
                            || file.equals(staging.installation()))) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new InputException(
                    archive.toString(),
                    "this system cannot hold the name '" + entry + "'",
                    "Restore it on one like the server's.");
        }
        throw damaged(archive, "'" + entry + "' has no place in a data folder");
    }

    private String next() throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null) {
            throw damaged(archive, "it is cut off");
        }
        return entry.getName();
    }

    private InputException tooNew() {
        return new InputException(
                archive.toString(), "a later version of Ridgeline wrote it", "Restore it with that version.");
    }

    private static InputException damaged(Path archive, String how) {
        return new InputException(
                archive.toString(), "the backup is damaged (" + how + ")", "Copy it again, or take an earlier one.");
    }
}
