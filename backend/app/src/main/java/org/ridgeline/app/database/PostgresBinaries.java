package org.ridgeline.app.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL programs that come on the class path. */
final class PostgresBinaries {
    /** As postgres.version in the pom. Another major version cannot open existing data folders. */
    static final String VERSION = "17.11.0";

    private PostgresBinaries() {}

    static String majorVersion() {
        return VERSION.substring(0, VERSION.indexOf('.'));
    }

    /** Such as "linux-x86_64", from Java's names of the system and the processor. */
    static String platform(String os, String architecture) {
        if (os.startsWith("Mac")) {
            return "darwin-x86_64"; // Its programs are universal.
        }
        if (os.startsWith("Windows")) {
            return "windows-x86_64"; // On Arm, Windows emulates them.
        }
        return os.toLowerCase(Locale.ROOT).replaceAll(" .*", "") + "-"
                + switch (architecture) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm_64";
                    default -> architecture;
                };
    }

    static String archive(String platform) {
        return "/postgres-" + platform + ".txz";
    }

    /** Returns the folder of the programs, below {@code parent}; they are unpacked on first use. */
    static Path install(Path parent) throws IOException {
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        Path home = parent.resolve(VERSION + "-" + platform);
        if (!Files.isDirectory(home)) {
            Path partial = parent.resolve("unpacking");
            DiskFiles.deleteTree(partial);
            try (InputStream archive = open(archive(platform))) {
                if (archive == null) {
                    throw new InputException(
                            platform,
                            "this build has no embedded PostgreSQL for that platform",
                            "Name an external database in " + DatabaseAddress.URL_VARIABLE + ".");
                }
                unpack(archive, partial);
            }
            Files.move(partial, home, StandardCopyOption.ATOMIC_MOVE);
        }
        return home.resolve("bin");
    }

    /** A build from the sources has Linux's and its own platform's. The distributed archive has the others in its folder. */
    private static @Nullable InputStream open(String archive) throws IOException {
        Path distributed = Path.of(System.getProperty("ridgeline.home", "."), "postgres", archive);
        InputStream built = PostgresBinaries.class.getResourceAsStream(archive);
        return built != null || System.getProperty("ridgeline.home") == null || !Files.exists(distributed)
                ? built
                : Files.newInputStream(distributed);
    }

    private static void unpack(InputStream archive, Path folder) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(folder);
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable((entry.getMode() & 0100) != 0, false);
                }
            }
        }
    }
}
