package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyCommandsTest extends CommandsFixture {

    @TempDir
    Path folder;

    @Test
    void aSimulatedSurveyIsReconstructed() throws IOException {
        Path model = folder.resolve("out/model.city.jsonl");
        assertThat(run("simulate", "town", "--seed", 3, "-o", folder)).isZero();
        assertThat(run("simulate", "lidar", "--seed", 3, "--density", 1, "--unclassified", "-o", folder))
                .isZero();
        assertThat(run("reconstruct", folder, "--footprints", folder.resolve("footprints.geojson"), "-o", model))
                .isZero();
        int buildings = Files.readAllLines(folder.resolve("town.city.jsonl")).size() - 1;
        assertThat(Files.readAllLines(model))
                .filteredOn(line -> line.contains("\"Building\""))
                .hasSize(buildings);
        assertThat(Files.readString(model)).as("the river").contains("WaterBody");
        assertThat(out.toString())
                .contains("Wrote " + buildings + " buildings", "EPSG:25832", "Note: No points are classified");
        assertThat(err.toString()).contains("Reconstructing buildings: " + buildings + " of " + buildings);
    }

    @Test
    void badInputIsOneLineAndNoFile() throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.laz"), "LASF");
        assertThat(run("reconstruct", cut, "-o", folder.resolve("model.city.json")))
                .isEqualTo(2);
        assertThat(err.toString().lines()).singleElement().asString().contains("cut.laz", "cut off");
        assertThat(folder.toFile().list()).containsExactly("cut.laz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reconstruct", "simulate", "simulate town", "simulate lidar"})
    void helpShowsAnExample(String command) {
        assertThat(run((Object[]) (command + " --help").split(" ", -1))).isZero();
        assertThat(out.toString()).contains("Example:", "  ridgeline " + command);
    }
}
