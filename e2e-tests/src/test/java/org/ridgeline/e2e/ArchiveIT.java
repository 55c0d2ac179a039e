package org.ridgeline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;

/** What the archive holds beside the server that the other tests run. */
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
                        .filteredOn(name -> name.startsWith("server/") && name.endsWith("natives-" + system + ".jar"))
                        .hasSize(2);
            }
        }
        assertThat(Files.readString(Archive.HOME.resolve("ridgeline.cmd"))).startsWith("@echo off\r\n");
    }

    @Test
    void handsACommandOverToTheOperatorsSpark(@TempDir Path folder) throws IOException {
        Path model = TestData.path("citymodels/3dbag-two-buildings.city.json");
        ProcessBuilder tiles = new ProcessBuilder(
                        Archive.HOME.resolve("ridgeline").toString(),
                        "tiles",
                        model.toString(),
                        "-o",
                        folder.toString(),
                        "--engine",
                        "spark")
                .redirectErrorStream(true);
        tiles.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        Checkout.path("backend/cluster/target/cluster/spark").toString(),
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1"));

        assertThat(new String(tiles.start().getInputStream().readAllBytes(), UTF_8))
                .contains("Spark makes tiles", "Buildings: 2.");
        assertThat(folder.resolve("tileset.json")).isNotEmptyFile();
    }
}
