package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.Hall;
import org.ridgeline.pipeline.models.ModelFiles;

class InsarCommandsTest extends CommandsFixture {

    @TempDir
    Path folder;

    @Test
    void aModelIsFlownOverAndFoundAgain() throws Exception {
        Path model = folder.resolve("found.city.json");
        Path report = folder.resolve("report.html");

        assertThat(run(
                        "simulate",
                        "insar",
                        Hall.write(folder),
                        "--aspect",
                        "20",
                        "--aspect",
                        "110, 50°, Left",
                        "-o",
                        folder))
                .isZero();
        assertThat(run("insar", folder.resolve("scene.json"), "-o", model, "--report", report))
                .isZero();

        assertThat(out.toString())
                .contains("Aspect b (heading 110°, looking left at 50°): shadow takes", "Wrote 1 building");
        assertThat(folder.resolve("coverage.html")).content().contains("roof in layover", "All aspects together");
        assertThat(report).content().contains("near shadow edge", "Iteration 2", "Aspect b", "Simulated intensity");
        try (ModelFiles read = ModelFiles.open(List.of(model), null)) {
            assertThat(read.readAll()).singleElement().satisfies(building -> {
                assertThat(building.assessment().confidence()).isBetween(0.7, 1.0);
                assertThat(building.attributes()).isEmpty();
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --aspect | 90,85 | The look angle of --aspect: 85 is out of range
            --aspect | east  | --aspect: 'east' is no pass
            --looks  | 0     | --looks: 0 is out of range
            --trees  | t.csv | --trees: the generated town has its own
            """)
    void anImpossibleFlightIsRefused(String option, String value, String message) {
        assertThat(run("simulate", "insar", option, value, "-o", folder)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
