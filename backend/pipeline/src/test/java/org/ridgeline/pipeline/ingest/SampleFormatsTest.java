package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ridgeline.formats.epw.EpwFile;
import org.ridgeline.formats.geoid.GeoidGrid;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.trajectory.TrajectoryFile;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;

/** Every file of the test data's formats is read and holds what the data's manifest says, or is refused for its true cause. */
class SampleFormatsTest {
    private static List<Footprint> footprints(String name) {
        return VectorFiles.read(TestData.path("formats/footprints/" + name), CoordinateSystem.parse("EPSG:28992"));
    }

    @Test
    void everyFileIsRead() throws IOException {
        Map<String, String> contents = new HashMap<>();
        Files.readAllLines(TestData.path("MANIFEST.tsv")).forEach(line -> {
            String[] fields = line.split("\t", -1);
            contents.put(fields[0], fields[2].replaceFirst(" .*", ""));
        });
        for (Path kind : TestData.files("formats", "*")) {
            for (Path file : TestData.files("formats/" + kind.getFileName(), "*")) {
                String expected = contents.get("formats/" + kind.getFileName() + "/" + file.getFileName());
                switch (kind.getFileName().toString()) {
                    case "las" ->
                        assertThat(Long.toString(countPoints(file)))
                                .as("%s", file)
                                .isEqualTo(expected);
                    case "footprints" ->
                        assertThat(Long.toString(countFootprints(file)))
                                .as("%s", file)
                                .isEqualTo(expected);
                    case "geoid" ->
                        assertThat(GeoidGrid.read(file).heightAt(0, 0)).isCloseTo(17.16, within(0.01));
                    case "trajectory" ->
                        assertThat(TrajectoryFile.read(file).records()).hasSizeGreaterThan(1);
                    case "weather" -> assertThat(EpwFile.read(file).rows()).hasSize(8760);
                    default -> throw new AssertionError("Nothing reads " + file);
                }
            }
        }
    }

    private static long countPoints(Path file) {
        Inputs inputs = new Inputs(List.of(file), null);
        if (file.endsWith("v1.2-no-points.las")) {
            assertThatThrownBy(inputs::usable).hasMessageContaining("it holds 0 of the 1,065 points");
            return 0;
        }
        LasFile points = inputs.usable().points.get(0);
        if (points.system().isEmpty()) {
            assertThatThrownBy(() -> new Systems(inputs, null, new ArrayList<>()))
                    .hasMessageContaining("names no coordinate system");
        } else {
            assertThat(new Systems(inputs, null, new ArrayList<>()).working().unit())
                    .isEqualTo(1);
        }
        long[] count = {0};
        points.read((x, y, z, pointClass, number, echoes) -> count[0]++);
        return count[0];
    }

    private static long countFootprints(Path file) {
        Path main = InputFile.isCompanion(file) ? file.resolveSibling("delft.shp") : file;
        FootprintLayer layer = Inputs.layersOf(main).get(0);
        assertThat(layer.system()).isPresent();
        return layer.footprints().stream()
                .filter(footprint -> footprint.problem() == null)
                .count();
    }

    @Test
    void flatGeobufAndGeoJsonInDegreesHoldTheShapefilesFootprints() {
        List<Footprint> shapes = footprints("delft.shp");
        for (Footprint flat : footprints("delft.fgb")) {
            assertThat(shapes.stream()
                            .filter(shape -> shape.outline()
                                    .norm()
                                    .equalsExact(flat.outline().norm(), 1e-6)))
                    .singleElement()
                    .satisfies(shape -> assertThat(flat.attributes().values())
                            .containsAnyElementsOf(shape.attributes().values()));
        }
        assertThat(footprints("delft-wgs84.geojson"))
                .allMatch(moved -> shapes.stream()
                        .anyMatch(shape -> shape.outline()
                                        .getCentroid()
                                        .distance(moved.outline().getCentroid())
                                < 0.2));
    }
}
