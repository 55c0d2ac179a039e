package org.ridgeline.pipeline.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.export.ExportFormat;

class RealModelsTest {
    /** Enough to meet each kind of object in a file. */
    private static final int SAMPLE = 25;

    @TempDir
    Path folder;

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
        "berlin-lod2.gml, , 61, 13.39, 52.51",
        "citygml4j-lod2-v1.gml, EPSG:3068, 100, 13.04, 52.33",
        "citygml4j-lod2-v3.gml, EPSG:3068, 100, 13.04, 52.33",
        "citygml4j-lod2-v1_1.city.json, , 100, 13.04, 52.33",
        "citygml4j-lod2-v2.city.json, , 100, 13.04, 52.33",
        "citygml4j-lod2.city.jsonl, EPSG:3068, 100, 13.04, 52.33",
        "essen-nrw-lod2.gml, , 117, 6.99, 51.49",
        "fzk-haus/lod0.gml, , 1, 8.43, 49.10",
        "fzk-haus/lod1.gml, , 1, 8.43, 49.10",
        "fzk-haus/lod2.gml, , 1, 8.43, 49.10",
        "fzk-haus/lod3.gml, , 1, 8.43, 49.10",
        "lyon-opera-lod2-v3.gml, , 1, 4.837, 45.768",
        "ogc-building-and-garage-lod2-v2.gml, , 1, 8.43, 49.10",
        "ogc-building-and-garage-lod2-v3.gml, , 1, 8.43, 49.10",
        "ogc-building-lod4-v2.gml, , 1, 8.43, 49.10",
        "plateau-tokyo-v2.gml, , 1, 139.718, 35.679",
        "plateau-tokyo-v3.gml, , 1, 139.718, 35.679",
        "storeys-xlink-v3.gml, , 1, 8.42, 49.10",
        "vienna.city.jsonl, EPSG:31256, 149, 16.35, 48.20"
    })
    void landsInItsCityAndSurvivesRoundTrips(String name, String crs, int count, double longitude, double latitude) {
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
            List<Building> sample =
                    buildings.subList(0, Boolean.getBoolean("ridgeline.whole") ? count : Math.min(count, SAMPLE));
            for (ExportFormat format : List.of(
                    ExportFormat.CITYJSON,
                    ExportFormat.CITYJSONSEQ,
                    ExportFormat.CITYGML1,
                    ExportFormat.CITYGML,
                    ExportFormat.CITYGML3)) {
                RoundTrip.check(sample, models, format, folder);
            }
        }
    }
}
