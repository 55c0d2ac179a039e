package org.ridgeline.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;

class RealModelsTest {
    @ParameterizedTest
    @CsvSource({
        "3dbag-5870-extension.city.jsonl, , 55, 4.32, 52.05",
        "3dbag-901.city.jsonl, , 52, 4.32, 52.01",
        "3dbag-multi-lod.city.json, EPSG:7415, 10, 5.36, 51.72",
        "3dbag-two-buildings.city.json, , 2, 4.36, 52.00",
        "3dbag-two-buildings.city.jsonl, , 2, 4.36, 52.00",
        "delft-3dfier-lod1.city.json, , 160, 4.37, 52.01",
        "denhaag.city.json, , 844, 4.27, 52.10",
        "rotterdam-delfshaven.city.json, , 853, 4.45, 51.91",
        "rotterdam-textured/rotterdam_subset.city.json, EPSG:28992, 16, 4.45, 51.91",
        "vienna.city.jsonl, EPSG:31256, 149, 16.35, 48.20"
    })
    void landsInItsCity(String name, String crs, int count, double longitude, double latitude) {
        List<Path> file = List.of(TestData.path("citymodels/" + name));
        if (crs != null) {
            assertThatThrownBy(() -> ModelFiles.open(file, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("--crs");
        }
        try (ModelFiles models = ModelFiles.open(file, crs)) {
            List<Building> buildings = models.readAll();
            assertThat(buildings)
                    .hasSize(count)
                    .allMatch(building -> !building.parts().isEmpty());
            Bounds box = buildings.get(0).bounds();
            assertThat(models.system().toWgs84(box.centreX(), box.centreY()))
                    .containsExactly(new double[] {longitude, latitude}, within(0.015));
        }
    }
}
