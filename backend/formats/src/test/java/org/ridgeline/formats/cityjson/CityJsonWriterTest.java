package org.ridgeline.formats.cityjson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.text.Message;

class CityJsonWriterTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Assessment GOOD =
            new Assessment("partition", RoofType.FLAT, 0.04249, 120, Quality.GOOD, Message.NONE);
    private static final List<Building> CITY = List.of(
            new Building("yard", Map.of("method", "brick", "footprint_method", "survey"), List.of(part(0)), GOOD),
            new Building("two \"é\"", Map.of(), List.of(part(40), part(80)), GOOD),
            new Building(
                    "none",
                    Map.of(),
                    List.of(),
                    new Assessment("none", RoofType.UNKNOWN, null, 0, Quality.FALLBACK, Message.verbatim("No."))));

    /** A block with a courtyard. */
    private static BuildingPart part(double shift) {
        double x = 85_000.123 + shift;
        Polygon outline = (Polygon) Rings.FACTORY
                .toGeometry(new Envelope(x, x + 30, 447_000.5, 447_030.5))
                .difference(Rings.FACTORY.toGeometry(new Envelope(x + 10, x + 20, 447_010, 447_020)));
        Shape solid = Extruder.extrude(RoofPlan.block(outline, -1.001, 9));
        Shape flat = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(outline, -1.001))));
        return new BuildingPart(Map.of(Lod.LOD0, flat, Lod.LOD1_2, solid, Lod.LOD2_2, solid), null);
    }

    private static List<JsonNode> lines(List<Building> buildings, boolean sequence) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Bounds near = new Bounds(84_999.7, 446_990.2, -3, 85_200, 447_100, 9);
        try (CityJsonWriter writer = new CityJsonWriter(out, CoordinateSystem.parse("EPSG:7415"), near, sequence)) {
            for (Building building : buildings) {
                writer.write(building);
            }
            writer.finish();
        }
        List<JsonNode> lines = new ArrayList<>();
        for (String line : out.toString(StandardCharsets.UTF_8).lines().toList()) {
            assertThat(line).startsWith("{");
            lines.add(JSON.readTree(line));
        }
        return lines;
    }

    private static void assertValid(String schema, List<JsonNode> documents) throws IOException {
        var validator = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(TestData.path("schemas/cityjson/" + schema + ".min.schema.json")));
        assertThat(documents)
                .isNotEmpty()
                .allSatisfy(document -> assertThat(validator.validate(document)).isEmpty());
        assertThat(validator.validate(JSON.createObjectNode())).isNotEmpty();
    }

    @Test
    void bothFormsPassTheOfficialSchemas() throws IOException {
        List<JsonNode> sequence = lines(CITY, true);
        assertValid(
                "cityjson",
                List.of(
                        sequence.get(0),
                        lines(CITY, false).get(0),
                        lines(List.of(), false).get(0)));
        assertValid("cityjsonfeature", sequence.subList(1, 4));
    }

    @Test
    void everyVertexComesBackExactlyInBothForms() throws IOException {
        JsonNode document = lines(CITY, false).get(0);
        JsonNode feature = lines(CITY, true).get(2);
        assertThat(document.at("/transform/translate").toString()).isEqualTo("[84999,446990,0]");
        assertThat(document.at("/metadata/geographicalExtent").toString())
                .isEqualTo("[85000.123,447000.5,-1.001,85110.123,447030.5,9.0]");
        assertThat(feature.get("vertices")).hasSize(32);
        List<Surface> surfaces = CITY.get(1).parts().get(1).finest().surfaces();
        for (JsonNode root : List.of(document, feature)) {
            JsonNode solid = root.get("CityObjects").get("two \"é\"-part-2").at("/geometry/2");
            assertThat(solid.get("lod").asText()).isEqualTo("2.2");
            for (int i = 0; i < surfaces.size(); i++) {
                List<Double> ring = new ArrayList<>();
                for (JsonNode index : solid.at("/boundaries/0/" + i + "/0")) {
                    JsonNode vertex = root.get("vertices").get(index.asInt());
                    ring.add((84_999_000 + vertex.get(0).asLong()) / 1000.0);
                    ring.add((446_990_000 + vertex.get(1).asLong()) / 1000.0);
                    ring.add(vertex.get(2).asLong() / 1000.0);
                }
                assertThat(surfaces.get(i).rings().get(0)).containsExactly(ring.toArray(Double[]::new));
                JsonNode meaning = solid.at("/semantics/surfaces")
                        .get(solid.at("/semantics/values/0/" + i).asInt());
                assertThat(meaning.get("type").asText())
                        .isEqualToIgnoringCase(surfaces.get(i).type() + "Surface");
            }
        }
    }

    @Test
    void aFootprintAttributeWithOneOfOurNamesIsKept() throws IOException {
        assertThat(lines(CITY, true).get(1).at("/CityObjects/yard/attributes")).isEqualTo(JSON.readTree("""
                {"footprint_footprint_method": "brick", "footprint_method": "survey", "method": "partition",
                 "roof_type": "flat", "rmse": 0.042, "point_count": 120, "quality": "good", "reason": "",
                 "eave_height": 10.001, "ridge_height": 10.001, "volume": 8000.8}
                """));
    }

    @Test
    void partsAndTheirBuildingNameEachOther() throws IOException {
        JsonNode objects = lines(CITY, true).get(2).get("CityObjects");
        JsonNode parent = objects.get("two \"é\"");
        assertThat(parent.has("geometry")).isFalse();
        assertThat(parent.get("children"))
                .hasSize(2)
                .allSatisfy(child -> assertThat(
                                objects.get(child.asText()).at("/parents/0").asText())
                        .isEqualTo("two \"é\""));
    }
}
