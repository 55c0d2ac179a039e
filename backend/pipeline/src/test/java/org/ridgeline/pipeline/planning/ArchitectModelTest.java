package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.proposal.Architecture;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.OwnWindow;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

class ArchitectModelTest {
    private final Street street = new Street().with(Street.block("house", 50, 50, 60, 60, 9));

    @TempDir
    Path folder;

    private UploadedModel read(String whereabouts) throws IOException {
        return ProposalFiles.read(new Bungalow().write(folder.resolve("model"), whereabouts), street.city());
    }

    private static String conversion(String crs, double[] origin, double height, double rotation) {
        return "'site': [8.4, 49.1], 'north': 50, 'mapConversion': {'crs': '%s', 'eastings': %s, 'northings': %s, 'height': %s, 'rotation': %s},"
                .formatted(crs, origin[0], origin[1], height, rotation);
    }

    private Built built(UploadedModel model, double @Nullable [] position) {
        return Built.of(
                new Proposal("A", null, null, null, null, null, null, null, "model", position, null, null, null, null),
                street.city().ground(),
                id -> model);
    }

    private static double[] cornersOf(Built built) {
        Bounds box = built.building().bounds();
        return new double[] {
            box.minX() - Street.X, box.minY() - Street.Y, box.minZ(), box.maxX() - Street.X, box.maxY() - Street.Y
        };
    }

    @Test
    void theMapConversionTurnsAndPlacesItWhateverItsSystem() throws IOException {
        assertThat(cornersOf(built(read(conversion("EPSG:25833", Street.at(0, 0), 0.5, 90)), null)))
                .containsExactly(new double[] {-8, 0, -2, 0, 10}, within(0.001));
        // Web Mercator is 1.6 times too large here, which moves the middle and must not stretch the house.
        double[] mercator =
                Street.SYSTEM.transformTo(CoordinateSystem.parse("EPSG:3857")).apply(Street.X + 5, Street.Y + 4);
        assertThat(cornersOf(built(
                        read(conversion("EPSG:3857", new double[] {mercator[0] - 5, mercator[1] - 4}, 0.5, 0)), null)))
                .containsExactly(new double[] {0, 0, -2, 10, 8}, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 110})
    void aHeightThatIsUnsetOrDoesNotFitPutsTheGroundFloorOnTheTerrain(double height) throws IOException {
        street.terrain = Terrain.level(street.terrain.bounds().envelope(), 2);

        assertThat(cornersOf(built(read(conversion("Local grid", Street.at(0, 0), height, 0)), null))[2])
                .isCloseTo(-0.5, within(0.001));
    }

    @Test
    void aSiteInTheCityOrAMapElsewherePlacesNothing() throws IOException {
        UploadedModel sited = read("'site': [15, 52.52], 'north': 50,");
        UploadedModel elsewhere = read(conversion("EPSG:28992", new double[] {85_000, 447_000}, 0, 30));

        assertThat(List.of(sited.placed(), elsewhere.placed())).containsOnly(false);
        assertThat(List.of(
                        sited.architecture().rotation(),
                        elsewhere.architecture().rotation()))
                .containsExactly(50.0, -30.0);
        assertThat(sited.architecture().notes().get(0).toString()).contains("default", "by hand");
        assertThat(cornersOf(built(sited, Street.at(0, 0)))[2])
                .as("the cellar is under the ground")
                .isCloseTo(-2.5, within(0.001));
    }

    @Test
    void theOutsideKeepsItsColoursAndWindowsAndTheStoreyItsAreas() throws IOException {
        UploadedModel model = read("");
        Built built = built(model, Street.at(0, 0));

        assertThat(model.surfaces()).extracting(face -> face.paint().rgb()).containsOnly(0xFFFFFF, 0xFF0000, 0x0000FF);
        assertThat(model.surfaces().stream().flatMap(face -> OwnWindow.of(face).stream()))
                .extracting(OwnWindow::room)
                .containsExactly("Kitchen", "Store", "Kitchen");
        assertThat(model.architecture().storeys())
                .containsExactly(new Architecture.Storey("Ground", 0, 80, 2, 69.6, 3));
        assertThat(List.of(built.height(), built.floorArea())).containsExactly(3.0, 80.0);
    }

    @Test
    void aRuleJudgesEachRoomByItsOwnWindowsTogether() throws IOException {
        street.propose(built(read(conversion("EPSG:25833", Street.at(0, 0), 0, 0)), null)
                .building());

        Result result = street.ask("rule", "rule", "en-17037");

        List<List<Object>> rooms = Street.table(result, "rooms");
        assertThat(rooms)
                .extracting(row -> row.get(1) + " " + row.get(3) + " " + row.get(6))
                .containsExactly("Kitchen 2 Passes", "Store 1 Below the rule");
        assertThat(Street.table(result, "windows"))
                .filteredOn(row -> row.get(0).toString().contains("Store"))
                .singleElement()
                .satisfies(row -> {
                    assertThat((double) row.get(4) - Street.Y)
                            .as("in the plane of the facade")
                            .isBetween(8.0, 8.15);
                    assertThat(row.get(5)).isEqualTo(1.2);
                });
    }

    @Test
    void ifcIsNamedWithTheWayRoundAlsoInAnArchive() throws IOException {
        Path plain = Files.writeString(folder.resolve("house"), "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\n");
        Path zipped = folder.resolve("archive");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
            zip.putNextEntry(new ZipEntry("house.ifc"));
            Files.copy(plain, zip);
        }

        assertThat(List.of(plain, zipped))
                .allSatisfy(file -> assertThatThrownBy(() -> VariantFile.read(file, street.city()))
                        .hasMessageContainingAll("IFC model", "/plan", "IfcConvert"));
    }
}
