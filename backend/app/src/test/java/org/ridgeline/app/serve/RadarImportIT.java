package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.Hall;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.simulation.RadarSimulation;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Sensor;

@ExtendWith(SharedServer.Resolver.class)
class RadarImportIT {
    private final Api admin;

    RadarImportIT(SharedServer server) {
        admin = server.admin();
    }

    @Test
    void anUploadedSceneBecomesBuildingsWithAConfidence(@TempDir Path folder) throws IOException {
        Path last = folder.resolve("b-height.tif");
        List<Path> files = RadarSimulation.of(
                        new RadarSimulation.Files(List.of(Hall.write(folder)), null, null, null), 1, 1, Progress.NONE)
                .write(
                        List.of(new Pass(20, 45, true), new Pass(200, 50, true)),
                        Sensor.USUAL,
                        1,
                        folder,
                        1,
                        Progress.NONE)
                .files();
        String id = admin.draft(
                "Radar", files.stream().filter(file -> !file.equals(last)).toArray(Path[]::new));

        assertThat(admin.get("datasets/" + id + "/source")
                        .json()
                        .at("/problems/0")
                        .asText())
                .startsWith("scene.json: aspects[1].height names 'b-height.tif', which is missing");
        admin.upload(id, "b-height.tif", BodyPublishers.ofFile(last)).text();
        admin.startImport(id).text();

        assertThat(admin.awaitState(id, "ready").get("buildings").asInt()).isEqualTo(1);
        JsonNode hall =
                admin.get("datasets/" + id + "/buildings/insar-390012-5819007").json();
        assertThat(hall.get("confidence").asDouble()).isBetween(0.7, 1.0);
        assertThat(hall.at("/measures/height").asDouble()).isCloseTo(9, within(0.6));
        admin.delete("datasets/" + id).text();
    }
}
