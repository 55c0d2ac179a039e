package org.ridgeline.formats.geoid;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders in which PROJ looks for its grids, in its order. */
public record ProjFolders(List<Path> folders) {
    public static final ProjFolders USUAL = of(System.getenv(), System.getProperty("user.home"));

    /** As for PROJ, {@code PROJ_DATA} takes the place of the system's folders. */
    static ProjFolders of(Map<String, String> environment, String home) {
        String named = environment.getOrDefault("PROJ_DATA", environment.getOrDefault("PROJ_LIB", ""));
        Stream<String> user = Stream.of(
                environment.get("PROJ_USER_WRITABLE_DIRECTORY"),
                environment.getOrDefault(
                                "XDG_DATA_HOME", environment.getOrDefault("LOCALAPPDATA", home + "/.local/share"))
                        + "/proj",
                home + "/Library/Application Support/proj");
        Stream<String> system = named.isBlank()
                ? Stream.of("/usr/local/share/proj", "/usr/share/proj", "/opt/homebrew/share/proj")
                : Stream.of(named.split(File.pathSeparator, -1));
        return new ProjFolders(Stream.concat(user, system)
                .filter(Objects::nonNull)
                .filter(folder -> !folder.isBlank() && new File(folder).isDirectory())
                .map(Path::of)
                .toList());
    }

    Optional<Path> find(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Changes with the grids that Ridgeline would use; empty if there are none. */
    public String version() {
        String found = Stream.concat(InstalledShifts.names(), InstalledGeoids.names())
                .flatMap(name -> find(name).map(file -> name + file.toFile().length()).stream())
                .sorted()
                .collect(Collectors.joining());
        return found.isEmpty() ? "" : "-" + Integer.toHexString(found.hashCode());
    }
}
