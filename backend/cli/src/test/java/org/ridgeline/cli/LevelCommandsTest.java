package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.pipeline.models.ModelFiles;

/** {@code generalise} and {@code tiles}, on real models. */
class LevelCommandsTest extends CommandsFixture {
    @TempDir
    Path folder;

    private Path street() throws IOException {
        List<String> lines = Files.readAllLines(TestData.path("districts/district.city.jsonl"));
        return Files.write(folder.resolve("street.city.jsonl"), lines.subList(0, 81));
    }

    private static List<Building> read(Path model) {
        try (ModelFiles files = ModelFiles.open(List.of(model), null)) {
            List<Building> buildings = files.readAll();
            assertThat(files.defects()).isEmpty();
            return buildings;
        }
    }

    @Test
    void simplifyingKeepsEachIdAndGivesTheSameBytesOnAnyThreads() throws IOException {
        Path one = folder.resolve("one.city.jsonl");
        Path three = folder.resolve("three.city.jsonl");
        assertThat(run(
                        "generalise",
                        street(),
                        "--distance",
                        "2,5",
                        "--operators",
                        "simplify",
                        "--threads",
                        1,
                        "-o",
                        one))
                .isZero();
        assertThat(run(
                        "generalise",
                        street(),
                        "--scale",
                        "1:5,000",
                        "--operators",
                        "simplify",
                        "--threads",
                        3,
                        "-o",
                        three))
                .isZero();
        assertThat(one).hasSameBinaryContentAs(three);
        assertThat(read(one).stream().map(Building::id))
                .containsExactlyElementsOf(
                        read(street()).stream().map(Building::id).toList());
    }

    @Test
    void aSmallScaleNamesEachBuildingAsAMemberOnce() throws IOException {
        Path blocks = folder.resolve("blocks.city.json");
        assertThat(run("generalise", street(), "--scale", 25_000, "-o", blocks)).isZero();
        List<Object> members = new ArrayList<>();
        read(blocks)
                .forEach(block -> members.addAll((List<?>) block.attributes().get("members")));
        assertThat(read(blocks)).hasSizeLessThan(60);
        assertThat(members)
                .containsExactlyInAnyOrderElementsOf(
                        read(street()).stream().map(Building::id).toList());
    }

    @Test
    void badOptionsAreNamed() throws IOException {
        Path out = folder.resolve("out.city.json");
        assertThat(List.of(
                        run("generalise", street(), "-o", out),
                        run("generalise", street(), "--distance", 0, "-o", out),
                        run("generalise", street(), "--scale", 2000, "--operators", "shrink", "-o", out),
                        run("generalise", street(), "--scale", 2000, "-o", street()),
                        run("tiles", street(), "-o", street())))
                .containsOnly(2);
        assertThat(err.toString())
                .contains("exactly one", "out of range", "'shrink' is not", "also an input", "not a folder");
        assertThat(out).doesNotExist();
    }

    @Test
    void aStaticSetHoldsWhatItListsAndLeavesOtherFilesAlone() throws IOException {
        Path site = Files.createDirectories(folder.resolve("site"));
        Files.writeString(site.resolve("index.html"), "mine");
        assertThat(run("tiles", TestData.path("citymodels/3dbag-two-buildings.city.json"), "-o", site))
                .isZero();
        assertThat(run("tiles", street(), "--buildings-only", "-o", site)).isZero();
        List<String> listed = new ObjectMapper()
                .readTree(site.resolve("tileset.json").toFile())
                .findValuesAsText("uri");
        assertThat(listed)
                .anyMatch(address -> address.contains("/full/"))
                .anyMatch(address -> address.contains("/2000/"));
        try (Stream<Path> files = Files.walk(site)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> site.relativize(file).toString()))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(listed.stream(), Stream.of("index.html", "tileset.json"))
                                    .toList());
        }
    }
}
