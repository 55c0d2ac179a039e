package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.simulate.town.Town;

/** Two sheets of 120 m with a house each. The western is level and fully classified, and the eastern rises to a hill. */
class UnevenClassesTest {
    private static final CoordinateSystem SYSTEM = Town.generate(1).system();
    private static final double WEST = 512_005;
    private static final double SOUTH = 5_376_010;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"2, 1", "2, 0", "2, 5", "1, 6", "1, 1"})
    void theEasternHouseStandsOnItsHillWhateverItsClasses(int ground, int roof) throws IOException {
        Path west = sheet(0, 2, 6);
        Path east = sheet(1, ground, roof);
        assertOnItsHill(Hamlet.build(west, east, footprints()));
        assertOnItsHill(Hamlet.build(west, east));
    }

    @Test
    void aFootprintShowsThatARoofIsClassedAsGround() throws IOException {
        assertOnItsHill(Hamlet.build(sheet(0, 2, 6), sheet(1, 2, 2), footprints()));
    }

    private static void assertOnItsHill(Hamlet.Built built) {
        assertThat(built.buildings()).hasSize(2).anySatisfy(house -> {
            assertThat(house.bounds().minZ()).isCloseTo(5, within(0.2));
            assertThat(house.bounds().maxZ()).isCloseTo(13, within(0.1));
        });
    }

    private Path footprints() throws IOException {
        Path file = folder.resolve("footprints.geojson");
        try (OutputStream out = Files.newOutputStream(file)) {
            GeoJsonWriter.write(
                    List.of(
                            new Footprint("a", Rings.FACTORY.toGeometry(house(0))),
                            new Footprint("b", Rings.FACTORY.toGeometry(house(1)))),
                    SYSTEM,
                    out);
        }
        return file;
    }

    private static Envelope house(int sheet) {
        return new Envelope(WEST + 120 * sheet + 70, WEST + 120 * sheet + 85, SOUTH + 40, SOUTH + 50);
    }

    private Path sheet(int sheet, int ground, int roof) throws IOException {
        PointCloud points = new PointCloud(0);
        for (int at = 0; at < 160 * 120; at++) {
            int row = at / 160;
            double east = 0.75 * (at % 160) + 0.04 * (row % 7);
            double x = WEST + 120 * sheet + east;
            double y = SOUTH + 0.75 * row + 0.04 * (at % 5);
            boolean high = house(sheet).contains(x, y);
            points.add(x, y, sheet * Math.min(5, east / 10) + (high ? 8 : 0), high ? roof : ground);
        }
        Path file = folder.resolve(sheet + ".las");
        try (OutputStream out = Files.newOutputStream(file)) {
            LasWriter.write(List.of(Strip.of(points)), SYSTEM, out);
        }
        return file;
    }
}
