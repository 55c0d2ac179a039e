package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the archive holds for the systems that the other tests do not run it on. */
class ArchiveIT {
    @Test
    void hasALauncherADatabaseAndNativeLibrariesForWindowsAndMacOs() throws IOException {
        try (Stream<Path> files = Files.walk(Archive.HOME)) {
            List<String> names =
                    files.map(file -> Archive.HOME.relativize(file).toString()).toList();
            assertThat(names)
                    .contains(
                            "postgres/postgres-windows-x86_64.txz",
                            "postgres/postgres-darwin-x86_64.txz",
                            "docs/operating.md");
            for (String system : List.of("windows", "windows-arm64", "macos", "macos-arm64", "linux", "linux-arm64")) {
                assertThat(names)
                        .filteredOn(name -> name.endsWith("natives-" + system + ".jar"))
                        .hasSize(2);
            }
        }
        assertThat(Files.readString(Archive.HOME.resolve("ridgeline.cmd"))).startsWith("@echo off\r\n");
    }
}
