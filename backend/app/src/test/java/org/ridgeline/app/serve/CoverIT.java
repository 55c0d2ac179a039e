package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** Maps that join a dataset of sheds, one after the other. */
@ExtendWith(SharedServer.Resolver.class)
class CoverIT {
    private static final String FLAT_LAND = """
        {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [390000, 5820000, 0]},
         "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25833"},
         "CityObjects": {"plot": {"type": "LandUse", "geometry": [{"type": "MultiSurface", "lod": "1", "boundaries": [[[0,1,2,3]]]}]}},
         "vertices": [[0,0,0], [24,0,0], [24,24,0], [0,24,0]]}""";

    private final Api admin;
    private final Api visitor;

    CoverIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
    }

    private static Path map(Path file, String features) throws IOException {
        return Files.writeString(file, """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}}, "features": [%s]}""".formatted(Sheds.CRS, features));
    }

    private static String line(String properties, int north) {
        return """
            {"type": "Feature", "properties": {%s}, "geometry": {"type": "LineString", "coordinates": [[%d, %d], [%d, %d]]}}""".formatted(properties, Sheds.EAST + 1, Sheds.NORTH + north, Sheds.EAST + 15, Sheds.NORTH + north);
    }

    private List<String> types(String dataset, String query) {
        return admin.get("datasets/" + dataset + "/export?format=cityjson" + query)
                .json()
                .get("CityObjects")
                .valueStream()
                .map(object -> object.get("type").asText())
                .distinct()
                .toList();
    }

    /** The lowest corner of the roads, which lie on the terrain. */
    private double lowest(String dataset) {
        JsonNode model =
                admin.get("datasets/" + dataset + "/export?format=cityjson").json();
        return model.get("CityObjects")
                .valueStream()
                .filter(object -> object.get("type").asText().equals("Road"))
                .flatMap(road -> road.at("/geometry/0/boundaries/0/0").valueStream())
                .mapToDouble(corner -> model.at("/vertices/" + corner + "/2").asDouble()
                                * model.at("/transform/scale/2").asDouble()
                        + model.at("/transform/translate/2").asDouble())
                .min()
                .orElseThrow();
    }

    /** Houses of 7 by 11 m with these numbers, in a row, and perhaps a tree. */
    private static Path extract(Path file, boolean tree, int... houses) throws IOException {
        StringBuilder xml = new StringBuilder(
                tree ? "<node id='1' lon='13.4' lat='52.5003'><tag k='natural' v='tree'/></node>" : "");
        for (int house : houses) {
            StringBuilder refs = new StringBuilder();
            for (int corner = 0; corner < 4; corner++) {
                xml.append("<node id='%s' lon='%s' lat='%s'/>"
                        .formatted(
                                10 * house + corner,
                                13.4 + 1e-4 * (2 * house + (corner == 1 || corner == 2 ? 1 : 0)),
                                corner < 2 ? 52.5 : 52.5001));
                refs.append("<nd ref='%s'/>".formatted(10 * house + corner));
            }
            xml.append("<way id='%s'>%s<nd ref='%s'/><tag k='building' v='yes'/></way>"
                    .formatted(house, refs, 10 * house));
        }
        return Files.writeString(file, "<osm version='0.6'>" + xml + "</osm>");
    }

    @Test
    void aNewerExtractRenewsATownAndPlantsItsTrees(@TempDir Path folder) throws IOException {
        String id = admin.draft("Mapped town", extract(folder.resolve("old.osm"), false, 1, 2, 3));
        String dataset = "datasets/" + id;
        try {
            admin.startImport(id).text();
            admin.awaitState(id, "ready");
            assertThat(admin.get(dataset + "/trees/tileset.json").json().findValue("uri"))
                    .isNull();

            admin.add(id, extract(folder.resolve("new.osm"), true, 1, 3, 4));

            assertThat(admin.get(dataset + "/export?format=cityjson")
                            .json()
                            .get("CityObjects")
                            .fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder("way-1", "way-3", "way-4");
            assertThat(admin.get(dataset + "/trees/tileset.json").json().findValue("uri"))
                    .isNotNull();
            assertThat(admin.get(dataset + "/structures/tileset.json")
                            .json()
                            .at("/asset/extras/credits")
                            .toString())
                    .contains("OpenStreetMap");
        } finally {
            admin.delete(dataset);
        }
    }

    @Test
    void mapsAddUpAndReachTilesAndExportsButNoVisitorOfADraft(@TempDir Path folder) throws IOException {
        Sheds sheds = Sheds.write(folder, 3);
        String id = admin.draft("Mapped sheds", sheds.points(), sheds.footprints());
        String dataset = "datasets/" + id;
        try {
            admin.startImport(id).text();
            admin.awaitState(id, "ready");
            assertThat(admin.get(dataset + "/cover/layer.json")
                            .json()
                            .get("tiles")
                            .isNull())
                    .isTrue();

            admin.add(
                    id,
                    map(
                            folder.resolve("streets.geojson"),
                            line("\"class\": \"road\"", 2) + ","
                                    + line("\"class\": \"road\", \"bridge\": \"yes\"", 20)));
            admin.add(id, map(folder.resolve("waters.geojson"), line("\"class\": \"river\"", 12)));

            admin.add(id, Files.writeString(folder.resolve("land.city.json"), FLAT_LAND));

            assertThat(lowest(id)).isGreaterThan(29);
            assertThat(types(id, "")).containsExactlyInAnyOrder("Building", "Road", "WaterBody", "Bridge", "LandUse");
            assertThat(types(id, "&ground=false")).containsExactly("Building");
            assertThat(admin.get(dataset).json().get("buildings").asInt()).isEqualTo(9);
            assertThat(admin.get(dataset + "/cover/0/1/0.png").text()).contains("PNG");
            String bridge = admin.get(dataset + "/structures/tileset.json")
                    .json()
                    .findValue("uri")
                    .asText();
            assertThat(admin.get(dataset + "/structures/" + bridge).text()).startsWith("glTF");
            for (String path : List.of("/cover/layer.json", "/cover/0/1/0.png", "/structures/" + bridge)) {
                visitor.get(dataset + path).problem(404);
            }
        } finally {
            admin.delete(dataset);
        }
    }
}
