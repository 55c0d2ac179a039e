package org.ridgeline.pipeline.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.pipeline.addresses.Streetscape;
import org.ridgeline.pipeline.models.ModelFiles;

class CreditsTest {
    @ParameterizedTest
    @EnumSource
    void everyFormatHoldsThemAsText(ExportFormat format, @TempDir Path folder) throws IOException {
        Building house = Streetscape.house("a", 0, 0, Map.of());
        CityModel city = CityModel.of(Streetscape.SYSTEM, BuildingLayer.of(List.of(house)))
                .withCover(GroundCover.of(List.of(), List.of("Survey office", "<\"©\">\nv 0 0 0\\")));
        Path file = folder.resolve("city" + format.extension());

        Export.of(file, format, null, Export.FINEST, false).toFile(new Export.Whole(city, house.bounds()), file);

        assertThat(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                .contains("Survey office; ")
                .doesNotContain("\nv 0 0 0");
        if (format.isCityModel()) {
            List<String> ids = new ArrayList<>();
            try (ModelFiles read = ModelFiles.open(List.of(file), null)) {
                read.read(building -> ids.add(building.id()));
            }
            assertThat(ids).containsExactly("a");
        }
    }
}
