package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.pipeline.delivery.Inspection;

/** A region's footprints, of which three lie on the hamlet. */
class LargeFootprintsTest {
    private static final int FAR = 700;

    @TempDir
    Path folder;

    /** The far ones come first, and are made heavy by a long attribute. */
    private Path region(boolean swapped) throws IOException {
        String remark = "x".repeat((int) (FootprintFile.HELD / FAR));
        Path file = folder.resolve("region.geojson");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < FAR + 3; i++) {
                double x = Hamlet.X + (i < FAR ? 5000 + 20 * i : 20 * (i - FAR));
                List<List<Double>> ring = Stream.of(0, 1, 3, 2, 0)
                        .map(corner -> List.of(x + 10 * (corner % 2), Hamlet.Y + 5.0 * (corner & 2)))
                        .map(corner -> swapped ? List.of(corner.get(1), corner.get(0)) : corner)
                        .toList();
                out.write("{\"type\": \"Feature\", \"properties\": {\"remark\": \"" + (i < FAR ? remark : "")
                        + "\"}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [" + ring + "]}}\n");
            }
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyThoseOnTheSurveyAreBuiltAndKeepTheirPlacesInTheFile(boolean swapped) throws IOException {
        Path region = region(swapped);
        Hamlet.Built built = Hamlet.build(new Hamlet(folder).points(), region);
        assertThat(built.ids()).containsExactly("building-701", "building-702", "building-703");
        assertThat(built.city().summary().good()).isEqualTo(3);
        assertThat(built.city().notes())
                .map(Object::toString)
                .anyMatch(note -> note.startsWith("700 footprints far from the survey"));
        assertThat(Inspection.of(List.of(region)).footprints()).isEqualTo(FAR + 3);
    }

    @Test
    void moreOnTheSurveyThanFitAreRefusedWithTheLimit() throws IOException {
        Inputs inputs = new Inputs(List.of(region(false)), null);
        CoordinateSystem system = CoordinateSystem.parse(Hamlet.CRS);
        NearbyFootprints nearby = new NearbyFootprints(List.of(new Envelope(0, 1e6, 0, 1e6)), 4 << 20);
        assertThatThrownBy(() ->
                        inputs.narrow(file -> nearby.of(file, system.transformTo(system), system.transformTo(system))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the limit of 10 footprints");
    }
}
