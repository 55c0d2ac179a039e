package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** Starts that must end with status 2 and a message. */
@ExtendWith(SharedServer.Resolver.class)
class RefusalIT {
    private final SharedServer server;

    @TempDir
    Path folder;

    RefusalIT(SharedServer server) {
        this.server = server;
    }

    private String refusalOf(Object... args) throws Exception {
        String message =
                ServerProcess.launch(folder.resolve("data"), Map.of(), args).refusal();
        assertThat(folder.resolve("data")).doesNotExist();
        return message;
    }

    @Test
    void aPortInUse() throws Exception {
        int port = server.process().port;

        assertThat(new ServerProcess(List.of(), port, folder, Map.of()).refusal())
                .contains("Port " + port, "already in use", "--port");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDataFolderInUse() throws Exception {
        assertThat(ServerProcess.launch(server.data().root(), Map.of()).refusal())
                .contains("another Ridgeline server", "--data");
        assertThat(server.admin().datasetIds()).contains("sheds");
    }

    @Test
    void aDataFolderThatPostgresCannotUse() throws Exception {
        assertThat(ServerProcess.launch(folder.resolve("costs in $"), Map.of()).refusal())
                .contains("costs in $", "--data");
    }

    @Test
    void aDatabaseOfAnotherVersion() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("postgres/cluster")).resolve("PG_VERSION"), "12\n");
        Files.writeString(folder.resolve("postgres/password"), "unused");

        assertThat(ServerProcess.launch(folder, Map.of()).refusal()).contains("written by PostgreSQL 12");
    }

    @Test
    void pointsWithoutACoordinateSystem() throws Exception {
        Sheds sheds = Sheds.write(folder, 1);

        assertThat(refusalOf(sheds.points(), sheds.footprints())).contains("points.las", "--crs");
    }

    @Test
    void footprintsThatMissThePoints() throws Exception {
        Sheds sheds = Sheds.write(folder, 1);
        Files.writeString(
                sheds.footprints(), Files.readString(sheds.footprints()).replace("[390", "[410"));

        assertThat(refusalOf(folder, "--crs", Sheds.CRS)).contains("footprints.geojson", "miss the points");
    }

    @Test
    void aMissingFile() throws Exception {
        assertThat(refusalOf(folder.resolve("gone.laz"))).contains("gone.laz");
    }

    @Test
    void optionsThatMakeNoSense() throws Exception {
        assertThat(refusalOf("--crs", Sheds.CRS)).contains("--crs", "none are given");
        assertThat(refusalOf("--threads", 0)).contains("--threads");
    }
}
