package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Hillside;
import org.tukaani.xz.XZInputStream;

/** A data folder and a backup that the first release wrote. The script beside them tells what they hold. */
class FirstReleaseIT {
    private static final Path FIXTURES =
            Path.of("src/test/resources/first-release").toAbsolutePath();
    private static final String DATASET = "datasets/hillside";

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "The database's files were written there")
    void itsDataFolderOpensWholeAndTakesAnotherVillage() throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(
                new XZInputStream(new BufferedInputStream(Files.newInputStream(FIXTURES.resolve("data.tar.xz")))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(entry.resolveIn(folder));
                } else {
                    Files.copy(tar, entry.resolveIn(folder));
                }
            }
        }
        Files.setPosixFilePermissions(
                folder.resolve("data/postgres/cluster"), PosixFilePermissions.fromString("rwx------"));
        try (ServerProcess server = ServerProcess.launch(folder.resolve("data"), ServerProcess.WITH_TOKEN)) {
            Api admin = server.api();
            assertIsWhole(admin);

            String near = DATASET + "/export?format=obj&lod=0&terrain=true&area=390001,5820001,390079,5820059";
            String ground = admin.get(near).text();
            Hillside far = Hillside.write(folder.resolve("far"), 21_300);
            admin.add("hillside", far.points(), far.footprints());
            assertThat(admin.get(DATASET).json().get("buildings").asInt()).isEqualTo(6);
            assertThat(admin.get(near).text()).isEqualTo(ground);
            admin.call("POST", DATASET + "/revisions/2/return", "").text();
            assertThat(terrain(admin)).isEqualTo(answers().get("terrain"));
        }
    }

    @Test
    void itsBackupIsRestoredWhole() throws IOException {
        Path data = folder.resolve("data");
        ServerProcess.run(0, Map.of(), "restore", FIXTURES.resolve("backup.zip"), "--data=" + data);
        try (ServerProcess server = ServerProcess.launch(data, ServerProcess.WITH_TOKEN)) {
            assertIsWhole(server.api());
        }
    }

    private static JsonNode answers() throws IOException {
        return Api.parse(Files.readString(FIXTURES.resolve("answers.json")));
    }

    /** Every 97th corner of its mesh. */
    private static JsonNode terrain(Api api) {
        List<String> corners = api.get(DATASET + "/export?format=obj&lod=0&terrain=true")
                .text()
                .lines()
                .filter(line -> line.startsWith("v "))
                .toList();
        return new ObjectMapper()
                .valueToTree(IntStream.iterate(0, i -> i < corners.size(), i -> i + 97)
                        .mapToObj(corners::get)
                        .toList());
    }

    /** A raster's values, by the north-west corners of their cells. */
    private static Map<List<Double>, Double> byPlace(JsonNode raster) {
        JsonNode grid = raster.get("grid");
        int columns = grid.get("columns").asInt();
        double cell = grid.get("cell").asDouble();
        return IntStream.range(0, raster.get("values").size())
                .filter(i -> !raster.get("values").get(i).isNull())
                .boxed()
                .collect(Collectors.toMap(
                        i -> List.of(
                                grid.get("west").asDouble() + cell * (i % columns),
                                grid.get("north").asDouble() - cell * Math.floorDiv(i, columns)),
                        i -> raster.get("values").get(i).asDouble()));
    }

    private static void assertIsWhole(Api admin) throws IOException {
        JsonNode then = answers();
        Api visitor = admin.visitor();
        assertThat(admin.get(DATASET + "/export?attributes=all").text())
                .isEqualTo(then.get("model").asText());
        assertThat(terrain(visitor)).isEqualTo(then.get("terrain"));
        assertThat(visitor.get(DATASET).json().get("publicAddresses").asText()).isEqualTo("false");
        assertThat(visitor.get(DATASET + "/terrain/0/1/0.terrain").text()).isNotEmpty();
        for (String layer : List.of("/trees/", "/points/")) {
            String tile = "tileset.json";
            while (!tile.contains(".glb")) {
                tile = visitor.get(DATASET + layer + tile)
                        .json()
                        .findValuesAsText("uri")
                        .get(0);
            }
            assertThat(visitor.get(DATASET + layer + tile).text()).startsWith("glTF");
        }
        assertThat(visitor.get(visitor.someTile("hillside")).text()).contains("image/jpeg");
        assertThat(visitor.get(DATASET + "/ground/0/1/0.jpg").header("Content-Type"))
                .isEqualTo("image/jpeg");
        assertThat(admin.get(DATASET + "/buildings/house-0-0/points").text()).isNotEmpty();
        assertThat(visitor.get(DATASET + "/buildings/house-0-2")
                        .json()
                        .at("/measures/height")
                        .asDouble())
                .isCloseTo(9, within(0.01));
        assertThat(admin.get(DATASET + "/editor/buildings/house-0-2").json().get("history"))
                .hasSize(1);
        assertThat(admin.get(DATASET + "/revisions").json().findValuesAsText("number"))
                .containsExactly("2", "1");

        assertThat(admin.get(DATASET + "/projects").text()).contains("Tower");
        JsonNode stored =
                admin.get(then.get("analysis").asText() + "/result").json().get("raster");
        assertThat(stored.get("values")).isEqualTo(then.at("/raster/values"));
        then.at("/raster/grid")
                .properties()
                .forEach(field ->
                        assertThat(stored.get("grid").get(field.getKey())).isEqualTo(field.getValue()));
        assertThat(admin.get(then.get("analysis").asText() + "/export?format=pdf")
                        .text())
                .startsWith("%PDF");
        JsonNode again = admin.get(
                        admin.analyse("hillside", then.get("question").toString()) + "/result")
                .json()
                .get("raster");
        // Today's default area ends with the survey, and a sum may round to the other last digit.
        Map<List<Double>, Double> before = byPlace(then.get("raster"));
        assertThat(byPlace(again))
                .as("the same question again, with the ridge and the trees")
                .hasSizeGreaterThan(250)
                .allSatisfy((place, hours) -> assertThat(hours).isCloseTo(before.get(place), within(0.0011)));

        assertThat(visitor.get(DATASET + "/tours").text()).contains("Über den Kamm", "The top");
        String consultation = then.get("consultation").asText();
        assertThat(visitor.get(consultation).text()).contains("Ein Turm", "house-0-1");
        assertThat(visitor.get(consultation + "/comments").text()).contains("Too tall", "Not at all");
        assertThat(admin.get(consultation + "/votes")
                        .json()
                        .at("/counts/" + then.at("/question/variant").asText())
                        .asInt())
                .isEqualTo(2);
    }
}
