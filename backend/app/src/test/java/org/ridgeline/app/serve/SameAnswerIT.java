package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Hillside;
import org.ridgeline.app.Sheds;

/** One survey, by the command line and by the server. */
@ExtendWith(SharedServer.Resolver.class)
class SameAnswerIT {
    private static final String QUESTION = """
        {'kind': 'sun-hours', 'parameters': {'date': '2027-02-21', 'cell': 1, 'surfaces': 'all', 'vegetation': '%s'}}""";

    private final Api admin;

    SameAnswerIT(SharedServer server) {
        admin = server.admin();
    }

    private String imported(String name, Path... files) throws IOException {
        String id = admin.draft(name, files);
        admin.startImport(id).text();
        admin.awaitState(id, "ready");
        return id;
    }

    private String sun(String dataset, String vegetation) {
        return admin.get(admin.analyse(dataset, QUESTION.formatted(vegetation)) + "/export?format=csv&table=samples")
                .text();
    }

    @Test
    void theSurveyItsModelAndTheCommandsGiveTheSameSun(@TempDir Path folder) throws IOException {
        Hillside survey = Hillside.write(folder.resolve("survey"), 0);
        Path model = folder.resolve("city.city.jsonl");
        Path table = folder.resolve("sun.csv");
        ServerProcess.run(0, Map.of(), "reconstruct", folder.resolve("survey"), "--crs=" + Sheds.CRS, "-o", model);
        ServerProcess.run(
                0,
                Map.of(),
                "analyse",
                "sun-hours",
                model,
                "--date=2027-02-21",
                "--cell=1",
                "--surfaces=all",
                "--vegetation=seasonal",
                "--table=samples",
                "-o",
                table);
        String surveyed = imported("Surveyed", survey.points(), survey.footprints());
        String modelled = imported("Modelled", model, folder.resolve("city.city.jsonl.layers"));
        String bare = imported("Bare", model);
        try {
            String answer = Files.readString(table);
            assertThat(sun(surveyed, "seasonal")).isEqualTo(answer);
            assertThat(sun(modelled, "seasonal")).isEqualTo(answer);
            assertThat(sun(surveyed, "ignore"))
                    .as("without the trees")
                    .isNotEqualTo(answer)
                    .as("without the ridge")
                    .isNotEqualTo(sun(bare, "ignore"));
            String ground = "/export?format=obj&lod=0&terrain=true&ground=false";
            assertThat(corners(admin.get("datasets/" + modelled + ground).text()))
                    .isEqualTo(
                            corners(admin.get("datasets/" + surveyed + ground).text()));
        } finally {
            List.of(surveyed, modelled, bare).forEach(id -> admin.delete("datasets/" + id));
        }
    }

    private static List<String> corners(String obj) {
        return obj.lines().filter(line -> line.startsWith("v ")).toList();
    }
}
