package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ridgeline.pipeline.buildings.Hamlet.CRS;
import static org.ridgeline.pipeline.buildings.Hamlet.house;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.export.ExportFormat;

class BadInputTest {
    private Hamlet hamlet;
    private BuildOptions options = BuildOptions.of(null, null, 2);

    @BeforeEach
    void start(@TempDir Path folder) {
        hamlet = new Hamlet(folder);
    }

    /** The preflight and the build must say the same. */
    private void assertRefused(List<Path> files, String... words) {
        assertThatThrownBy(() -> {
                    try (Delivery delivery = Delivery.open(files, null)) {
                        delivery.check(options);
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
        assertThatThrownBy(() -> Hamlet.build(options, files.toArray(Path[]::new)))
                .hasMessageContainingAll(words);
    }

    @Test
    void pointsWithoutASystem() {
        List<Path> files = List.of(hamlet.points("bare.las", Hamlet.UNNAMED, 1, i -> true), hamlet.footprints());
        assertRefused(files, "bare.las", "names no coordinate system", "--crs", CRS);
        options = BuildOptions.of("EPSG:4326", null, 1);
        assertRefused(files, "bare.las", "nowhere on Earth");
        options = BuildOptions.of("Town grid", null, 1);
        assertRefused(files, "--crs", "'Town grid'");
    }

    @Test
    void footprintsThatMissThePoints() {
        assertRefused(
                List.of(hamlet.points(), hamlet.footprints(CRS, house(500, ""))),
                "footprints.geojson: the footprints miss the points",
                "(223228, 426705)",
                "points.las",
                "same area");
    }

    @Test
    void aHeaderWithAWrongBoxRefusesNothing() throws IOException {
        byte[] bytes = Files.readAllBytes(hamlet.points());
        Arrays.fill(bytes, 179, 227, (byte) 0);
        Path points = Files.write(hamlet.points(), bytes);
        assertThat(Hamlet.build(points, hamlet.footprints()).city().summary().good())
                .isEqualTo(3);
    }

    @Test
    void noPoints() {
        assertRefused(List.of(hamlet.footprints()), "no points");
        assertRefused(
                List.of(hamlet.points("sea.las", CRS, 1, i -> false), hamlet.footprints()), "sea.las", "no points");
        assertRefused(List.of(hamlet.points(), hamlet.footprints(CRS)), "no polygons");
        assertRefused(List.of(hamlet.folder().resolve("typo.laz")), "typo.laz", "no such file");
    }

    @Test
    void aBrokenTileInAFolderIsNotPassedOver() {
        hamlet.points();
        hamlet.footprints();
        hamlet.text("tile 2.LAZ", "");
        assertRefused(List.of(hamlet.folder()), "tile 2.LAZ", "is empty");
        hamlet.text("tile 2.LAZ", "<html>Not found</html>");
        assertRefused(List.of(hamlet.folder()), "tile 2.LAZ", "is XML");
    }

    @Test
    void anUnknownIdField() {
        options = BuildOptions.of(null, "number", 1);
        assertRefused(List.of(hamlet.points(), hamlet.footprints()), "'number'", "from: id");
    }

    @Test
    void anOutputThatIsAnInputOrHasNoKnownFormat() throws IOException {
        List<Path> points = List.of(hamlet.points());
        Path footprints = Files.move(hamlet.footprints(), hamlet.folder().resolve("outlines.json"));
        assertThatThrownBy(() -> Reconstruction.toFile(points, footprints, options, footprints, Progress.NONE))
                .hasMessageContaining("also an input");
        assertThat(footprints).content().contains("FeatureCollection");
        assertThatThrownBy(() -> ExportFormat.of(Path.of("city.dwg")))
                .hasMessageContainingAll("city.dwg", ".city.jsonl");
    }
}
