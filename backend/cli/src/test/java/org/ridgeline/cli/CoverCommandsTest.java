package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.TestData;

/** Real models' roads, water, green, bridges and furniture, through every format that holds them. */
class CoverCommandsTest extends CommandsFixture {
    @TempDir
    Path folder;

    /** For each type but buildings, the number of objects and of their faces. */
    private Map<String, List<Integer>> census(Path model, Object... options) throws IOException {
        Path json = folder.resolve("census.city.json");
        assertThat(run(Stream.concat(Stream.of("convert", model, "-o", json), Stream.of(options))
                        .toArray()))
                .as(err.toString())
                .isZero();
        Map<String, List<Integer>> types = new TreeMap<>();
        for (JsonNode object : new ObjectMapper().readTree(json.toFile()).get("CityObjects")) {
            types.merge(
                    object.get("type").asText(),
                    List.of(1, object.at("/geometry/0/boundaries").size()),
                    (a, b) -> List.of(a.get(0) + b.get(0), a.get(1) + b.get(1)));
        }
        types.keySet().removeIf(type -> type.startsWith("Building"));
        return types;
    }

    @ParameterizedTest
    @CsvSource({
        "ground/citygml/melbourne-crossing-v3.gml, Road, citygml",
        "ground/citygml/road-over-bridge-v3.gml, Bridge, citygml3",
        "ground/citygml/plateau-bridge.gml, Bridge, citygml",
        "ground/citygml/plateau-flood-waterbody.gml, WaterBody, citygml",
        "ground/citygml/plateau-furniture.gml, CityFurniture, citygml",
        "ground/citygml/plateau-landuse.gml, LandUse, citygml1",
        "ground/citygml/plateau-square.gml, TransportSquare, citygml",
        "ground/citygml/plateau-vegetation.gml, SolitaryVegetationObject, citygml",
        "citymodels/delft-3dfier-lod1.city.json, PlantCover, citygml3"
    })
    void objectsOnTheGroundSurviveCityGml(String file, String type, String format) throws IOException {
        Path model = TestData.path(file);
        Path gml = folder.resolve("again.gml");
        Map<String, List<Integer>> first = census(model, "--crs=EPSG:3857");
        assertThat(first).containsKey(type);
        assertThat(run("convert", model, "--crs=EPSG:3857", "--format", format, "-o", gml))
                .as(err.toString())
                .isZero();
        assertThat(census(gml)).isEqualTo(first);
    }

    @Test
    void aMapAddsItsGroundOnceAndCanBeLeftOutAgain() throws IOException {
        Path bare = folder.resolve("bare.city.json");
        Path mapped = folder.resolve("mapped.city.jsonl");
        run("convert", TestData.path("citymodels/delft-3dfier-lod1.city.json"), "--buildings-only", "-o", bare);
        assertThat(census(bare)).isEmpty();

        Path map = TestData.path("ground/delft-bgt/bgt.gpkg");
        Map<String, List<Integer>> direct = census(bare, "--map", map);
        assertThat(direct).containsKeys("Road", "WaterBody", "PlantCover", "LandUse", "Bridge");
        run("convert", bare, "--map", map, "-o", mapped);
        assertThat(census(mapped)).isEqualTo(direct);
    }

    @Test
    void aBridgeHidesWhatIsBehindIt() throws IOException {
        Path model = Files.writeString(folder.resolve("bridge.city.json"), """
            {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [390000, 5820000, 30]},
             "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25833"},
             "CityObjects": {
               "house": {"type": "Building", "geometry": [{"type": "Solid", "lod": "1", "boundaries":
                 [[[[0,3,2,1]], [[4,5,6,7]], [[0,1,5,4]], [[1,2,6,5]], [[2,3,7,6]], [[3,0,4,7]]]]}]},
               "arch": {"type": "Bridge", "geometry": [{"type": "MultiSurface", "lod": "2", "boundaries": [[[8,9,10,11]]]}]}},
             "vertices": [[0,0,0], [8,0,0], [8,8,0], [0,8,0], [0,0,6], [8,0,6], [8,8,6], [0,8,6],
                          [300,0,4], [300,40,4], [300,40,9], [300,0,9]]}""");
        Path points = Files.writeString(
                folder.resolve("points.csv"), "id,x,y,z\nlow,390320,5820020,32\nhigh,390320,5820020,37\n");
        Path seen = folder.resolve("seen.csv");
        assertThat(run("visibility", model, "--from=390200,5820020,32", "--points", points, "-o", seen))
                .as(err.toString())
                .isZero();
        assertThat(Files.readString(seen)).contains("low,true", "high,false", "structure");
    }

    @Test
    void texturingKeepsTheGround() throws IOException {
        Path model = Files.writeString(folder.resolve("plain.city.json"), """
            {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [770560, 6277560, 20]},
             "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/2154"},
             "CityObjects": {
               "house": {"type": "Building", "geometry": [{"type": "Solid", "lod": "1", "boundaries":
                 [[[[0,3,2,1]], [[4,5,6,7]], [[0,1,5,4]], [[1,2,6,5]], [[2,3,7,6]], [[3,0,4,7]]]]}]},
               "lane": {"type": "Road", "geometry": [{"type": "MultiSurface", "lod": "1", "boundaries": [[[1,8,9,2]]]}]}},
             "vertices": [[0,0,0], [8,0,0], [8,8,0], [0,8,0], [0,0,6], [8,0,6], [8,8,6], [0,8,6], [20,0,0], [20,8,0]]}""");
        Path textured = folder.resolve("textured.city.json");

        assertThat(run("texture", model, "--ortho", TestData.path("ground/ortho/montpellier-rgb.tif"), "-o", textured))
                .as(err.toString())
                .isZero();
        assertThat(census(textured)).containsOnlyKeys("Road");
    }

    @Test
    void aModelGetsTheTreesOfItsMapAndSheetsShareTheirGround() throws IOException {
        Path bare = folder.resolve("bare.city.json");
        Path west = folder.resolve("west.city.jsonl");
        Path east = folder.resolve("east.city.jsonl");
        run("convert", TestData.path("citymodels/delft-3dfier-lod1.city.json"), "--buildings-only", "-o", bare);
        Path map = Files.writeString(folder.resolve("own.geojson"), """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:28992"}}, "features": [
              {"type": "Feature", "properties": {"class": "tree"}, "geometry": {"type": "Point", "coordinates": [84900, 447550]}},
              {"type": "Feature", "properties": {"class": "road", "bridge": "yes"},
               "geometry": {"type": "LineString", "coordinates": [[84900, 447560], [84920, 447560]]}},
              {"type": "Feature", "properties": {"class": "grass"},
               "geometry": {"type": "Polygon", "coordinates": [[[84900, 447500], [84910, 447500], [84910, 447510], [84900, 447500]]]}}]}""");
        run("convert", bare, "--map", map, "-o", west);
        run("convert", bare, "--map", map, "-o", east);
        Path both = folder.resolve("both.city.jsonl");
        run("convert", west, east, "-o", both);

        assertThat(LayersFile.open(LayersFile.beside(west)).trees().in(new Envelope(84899, 84901, 447549, 447551)))
                .hasSize(1);
        assertThat(Files.readAllLines(both)).hasSameSizeAs(Files.readAllLines(west));
    }
}
