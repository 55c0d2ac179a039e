package org.ridgeline.formats.registry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.TestData;

class FileKindTest {
    @ParameterizedTest
    @CsvSource({
        "formats/las/simple.laz, LAS",
        "formats/footprints/delft-wgs84.geojson, GEOJSON",
        "formats/footprints/delft.shp, SHAPEFILE",
        "formats/footprints/delft.gpkg, GEOPACKAGE",
        "formats/footprints/delft.fgb, FLATGEOBUF",
        "formats/footprints/map.osm, OSM",
        "formats/footprints/delft.prj, UNKNOWN",
        "districts/suburb.city.jsonl, CITYJSON",
        "lidar/delft/site.json, OTHER_JSON"
    })
    void realFilesAreToldByTheirContent(String name, FileKind kind) {
        assertThat(FileKind.of(TestData.path(name))).isEqualTo(kind);
    }
}
