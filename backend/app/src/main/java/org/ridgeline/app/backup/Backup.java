package org.ridgeline.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ridgeline.app.database.Database;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/** Writes all that a server keeps into one file, also while it runs. */
public final class Backup {
    private Backup() {}

    public static void write(DataFolder data, Map<String, String> environment, Path target, Progress progress)
            throws IOException {
        if (!Files.exists(data.installation()) && !Files.isDirectory(data.postgres())) {
            throw new InputException(
                    data.root().toString(),
                    "no server has kept its data there",
                    "Name the server's folder with --data.");
        } else if (target.toAbsolutePath().normalize().startsWith(data.root())) {
            throw new InputException(
                    target.toString(),
                    "it lies in the data folder, and would be lost with that",
                    "Choose a place outside.");
        }
        Optional<Peers> idle = Database.isExternal(environment) ? Optional.empty() : Peers.tryAlone(data);
        if (idle.isEmpty()) {
            write(data, Database.inUse(environment, data), target, progress);
            return;
        }
        try (Peers alone = idle.get()) {
            if (!Files.isDirectory(data.postgres())) {
                throw new InputException(
                        data.root().toString(),
                        "its database is an external one",
                        "Set " + DatabaseAddress.URL_VARIABLE + " as for the server.");
            }
            Database database = Database.choose(environment, data);
            try {
                database.start();
                write(data, database.address(), target, progress);
            } finally {
                database.stop();
            }
        }
    }

    /** A file is written before the row that names it. So the files, taken later, hold all that the rows need. */
    private static void write(DataFolder data, DatabaseAddress database, Path target, Progress progress)
            throws IOException {
        DiskFiles.write(target.toAbsolutePath(), partial -> {
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16))) {
                zip.setLevel(Deflater.BEST_SPEED);
                addTables(database, zip, progress);
                addFiles(data, zip, progress);
                zip.putNextEntry(new ZipEntry(Manifest.END));
            }
        });
    }

    private static void addTables(DatabaseAddress database, ZipOutputStream zip, Progress progress) throws IOException {
        try (Tables tables = new Tables(database.connect())) {
            if (tables.version() == 0) {
                throw new InputException(
                        database.url(),
                        "it has no tables of Ridgeline's",
                        "Correct " + DatabaseAddress.URL_VARIABLE + ".");
            }
            List<String> names = tables.names();
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(JsonColumns.write(new Manifest(
                            Manifest.FORMAT,
                            tables.version(),
                            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                            names,
                            tables.sequences()))
                    .getBytes(UTF_8));
            for (String name : names) {
                progress.report(Message.of("server.copyingTables"), names.indexOf(name), names.size());
                zip.putNextEntry(new ZipEntry(Manifest.TABLES + name));
                tables.copyOut(name, zip);
            }
        } catch (SQLException e) {
            throw database.unreachable(e);
        }
    }

    private static void addFiles(DataFolder data, ZipOutputStream zip, Progress progress) throws IOException {
        List<Path> files = new ArrayList<>(List.of(data.installation(), data.adminToken()));
        for (Path dataset : DiskFiles.list(data.datasets())) {
            DiskFiles.list(dataset).stream()
                    .filter(path -> !path.endsWith(DiskFiles.UNFINISHED))
                    .forEach(path -> gather(path, files));
        }
        int done = 0;
        for (Path file : files) {
            progress.report(Message.of("server.copyingFiles"), done++, files.size());
            try (InputStream content = Files.newInputStream(file)) {
                zip.putNextEntry(new ZipEntry(Manifest.FILES
                        + data.root()
                                .relativize(file)
                                .toString()
                                .replace(file.getFileSystem().getSeparator(), "/")));
                content.transferTo(zip);
            } catch (NoSuchFileException deleted) {
                // Somebody has deleted it meanwhile, or the token is in the environment.
            }
        }
    }

    /** Names with a dot in front are those of files that are being written. */
    private static void gather(Path path, List<Path> files) {
        if (path.getFileName().toString().startsWith(".")) {
            return;
        } else if (Files.isDirectory(path)) {
            DiskFiles.list(path).forEach(inside -> gather(inside, files));
        } else {
            files.add(path);
        }
    }
}
