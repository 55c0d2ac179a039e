package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.geotiff.OrthophotoWriter;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.TestData;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.pipeline.models.ModelFiles;

/** Bringing a model: its import, later deliveries, and the ways out again. */
@ExtendWith(SharedServer.Resolver.class)
class ModelImportIT {
    private final Api admin;
    private final Api visitor;

    @TempDir
    Path folder;

    ModelImportIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
    }

    /** Cubes of 10 m, each given as "id x height"; a negative height leaves the roof out. */
    private Path sheet(String name, String... cubes) throws IOException {
        StringBuilder text =
                new StringBuilder("{'type':'CityJSON','version':'2.0','metadata':{'referenceSystem':'EPSG:25833'}}\n");
        for (String cube : cubes) {
            String[] words = cube.split(" ", -1);
            int x = 390_000 + Integer.parseInt(words[1]);
            int height = Integer.parseInt(words[2]);
            List<String> vertices = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                vertices.add(List.of(
                                x + (i % 4 == 1 || i % 4 == 2 ? 10 : 0),
                                5_819_000 + (i % 4 > 1 ? 10 : 0),
                                30 + (x - 390_000) / 100 + i / 4 * Math.abs(height))
                        .toString());
            }
            text.append(
                    "{'type':'CityJSONFeature','CityObjects':{'" + words[0] + "':{'type':'Building','children':['p']},"
                            + "'p':{'type':'BuildingPart','attributes':{'owner':'Meier'},'geometry':[{'type':'Solid','lod':'1','boundaries':[[[[3,2,1,0]],[[0,1,5,4]],[[1,2,6,5]],[[2,3,7,6]],[[3,0,4,7]]"
                            + (height > 0 ? ",[[4,5,6,7]]" : "") + "]]}]}},'vertices':" + vertices + "}\n");
        }
        return Files.writeString(folder.resolve(name), text.toString().replace('\'', '"'));
    }

    private JsonNode deliver(String id, String mode, Path file) throws IOException {
        admin.upload(id, file.getFileName().toString(), BodyPublishers.ofFile(file))
                .text();
        admin.call("POST", "datasets/" + id + "/import", "{'mode': '" + mode + "'}")
                .text();
        return await().atMost(ServerProcess.PATIENCE)
                .until(
                        () -> admin.get("datasets/" + id).json(),
                        found -> !found.has("update")
                                || found.at("/update/state").asText().equals("failed"));
    }

    private double height(String id, String building) {
        return admin.get("datasets/" + id + "/buildings/" + building)
                .json()
                .at("/measures/height")
                .asDouble();
    }

    /** A sheet of one cube, which carries the assessment of a reconstruction. */
    private Path assessed(String name, String cube, String method, int points) throws IOException {
        Path plain = sheet("plain-" + name, cube);
        try (ModelFiles models = ModelFiles.open(List.of(plain), null)) {
            Building read = models.readAll().get(0);
            Building building = new Building(
                    read.id(),
                    Map.of(),
                    read.parts(),
                    new Assessment(method, RoofType.FLAT, null, points, Quality.FALLBACK, Message.NONE));
            try (OutputStream out = Files.newOutputStream(folder.resolve(name));
                    ModelWriter writer =
                            ExportFormat.parse("cityjsonseq").open(out, models.system(), building.bounds())) {
                writer.write(building);
                writer.finish();
            }
        }
        return folder.resolve(name);
    }

    @Test
    void addedSheetsReplaceNothingThatTheyKnowLessOf() throws IOException {
        String id = admin.draft(
                "Edges",
                assessed("a.jsonl", "a 0 5", "block", 1000),
                assessed("b.jsonl", "b 20 0", Assessment.ABSENT, 0));
        admin.call("POST", "datasets/" + id + "/import", "{}").text();
        admin.awaitState(id, "ready");
        assertThat(deliver(id, "add", assessed("sliver.jsonl", "a 0 3", "block", 40))
                        .get("notes")
                        .toString())
                .contains("under half as many points of them: 1");
        assertThat(height(id, "a")).isEqualTo(5);
        assertThat(deliver(id, "add", assessed("outside.jsonl", "b 20 0", Assessment.NONE, 0))
                        .at("/changes/unchanged")
                        .asInt())
                .isEqualTo(2);
        deliver(id, "add", assessed("again.jsonl", "a 0 8", "block", 900));
        assertThat(height(id, "a")).isEqualTo(8);
        admin.delete("datasets/" + id).text();
    }

    @Test
    void aRevisionMayDropAPublicAttributeButNotShuffleIds() throws IOException {
        String id = admin.draft("Shuffled", sheet("first.jsonl", "1 0 5", "2 20 6"));
        String path = "datasets/" + id;
        admin.call("POST", path + "/import", "{}").text();
        admin.awaitState(id, "ready");
        admin.call("PATCH", path, "{'published': true, 'publicAttributes': ['owner']}")
                .text();
        for (int i = 0; i < 10; i++) {
            visitor.call("HEAD", path + "/export", "").text();
            assertThat(visitor.get(path + "/export").text())
                    .as("each download gives its turn back")
                    .contains("Meier");
        }

        assertThat(deliver(id, "replace", sheet("turned.jsonl", "1 20 6", "2 0 5"))
                        .at("/update/problem")
                        .asText())
                .contains("2 of the 2 ids", "--id-field");
        assertThat(height(id, "1")).isEqualTo(5);
        admin.delete(path + "/files/turned.jsonl").text();

        Path next = sheet("next.jsonl", "1 0 5", "2 20 6");
        Files.writeString(next, Files.readString(next).replace("owner", "keeper"));
        assertThat(deliver(id, "replace", next).get("attributes").toString()).doesNotContain("owner");
        admin.call("PATCH", path, "{'published': false, 'publicAttributes': ['owner']}")
                .text();
        assertThat(admin.get(path).json().get("published").asBoolean()).isFalse();
        admin.delete(path).text();
    }

    @Test
    void sheetsAreAddedAndNextYearsDeliveryIsMatchedById() throws IOException {
        String id = admin.draft("Sheets", sheet("west.jsonl", "a 0 5", "b 20 -6", "1 40 7"));
        admin.call("POST", "datasets/" + id + "/import", "{}").text();
        assertThat(admin.awaitState(id, "ready").get("defects").asInt()).isEqualTo(1);
        assertThat(admin.get("datasets/" + id + "/defects").json().findValuesAsText("building"))
                .containsExactly("b");
        assertThat(admin.get("datasets/" + id + "/buildings/b")
                        .json()
                        .get("defect")
                        .asText())
                .contains("LoD 1 solid", "edge");
        assertThat(admin.get("datasets/" + id + "/export").text()).doesNotContain("Meier");
        assertThat(admin.get("datasets/" + id + "/export?attributes=all").text())
                .contains("Meier");

        JsonNode added = deliver(id, "add", sheet("east.jsonl", "a 0 5", "c 1000 8", "1 1020 9"));
        assertThat(added.get("changes"))
                .isEqualTo(Api.parse("{\"added\":2,\"changed\":0,\"removed\":0,\"unchanged\":3}"));
        assertThat(List.of(height(id, "1"), height(id, "1-2"))).containsExactly(7.0, 9.0);
        assertThat(added.get("defects").asInt()).isEqualTo(1);
        String east = admin.get("datasets/" + id + "/export?format=obj&terrain=true&area=390997,5818997,391013,5819013")
                .text();
        assertThat(east.lines().filter(line -> line.startsWith("o "))).containsExactly("o c", "o terrain-1");
        assertThat(east.substring(east.indexOf("o terrain")).lines().filter(line -> line.startsWith("v ")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                        .isCloseTo(40, within(0.1)));

        Path whole = sheet("next.jsonl", "a 0 5", "b 20 12", "d 60 4");
        Path cut = Files.writeString(
                folder.resolve("next.city.jsonl"), Files.readString(whole).replaceFirst("\\]\\}\n$", ""));
        JsonNode failed = deliver(id, "replace", cut);
        assertThat(failed.at("/update/problem").asText()).startsWith("next.city.jsonl: it is cut off");
        assertThat(failed.get("revision").asInt()).isEqualTo(2);
        assertThat(height(id, "b")).isEqualTo(6);

        admin.delete("datasets/" + id + "/files/next.city.jsonl").text();
        JsonNode revised = deliver(id, "replace", whole);
        assertThat(revised.get("changes"))
                .isEqualTo(Api.parse("{\"added\":1,\"changed\":1,\"removed\":3,\"unchanged\":1}"));
        assertThat(revised.get("revision").asInt()).isEqualTo(3);
        assertThat(height(id, "b")).isEqualTo(12);
        assertThat(admin.get("datasets/" + id + "/defects").json()).isEmpty();
        admin.get("datasets/" + id + "/buildings/c").problem(404);
        admin.delete("datasets/" + id).text();
    }

    @Test
    void aTexturedModelAsksForItsSystemAndKeepsItsPicture() throws IOException {
        Path source = TestData.path("citymodels/rotterdam-textured");
        String id = admin.draft(
                "Textured", source.resolve("rotterdam_subset.city.json"), source.resolve("appearances/0320_4_15.jpg"));
        String path = "datasets/" + id;
        assertThat(admin.get(path + "/source").json().get("needsCrs").asBoolean())
                .isTrue();
        assertThat(admin.call("POST", path + "/import", "{}").problem(422)).contains("names no coordinate system");
        admin.call("POST", path + "/import", "{'crs': 'EPSG:28992'}").text();
        assertThat(admin.awaitState(id, "ready").get("textured").asBoolean()).isTrue();

        assertThat(admin.get(path + "/export?format=citygml").text())
                .contains("textured-textures/0320_4_15.jpg", "textureCoordinates");
        assertThat(admin.get(path + "/export?format=obj&zip=true").text())
                .contains("textured.obj", "textured.mtl", "textured-textures/0320_4_15.jpg");
        assertThat(admin.get(path + "/export?format=glb").text())
                .startsWith("glTF")
                .contains("image/jpeg");
        assertThat(admin.get(path + "/export?area=4,51,5,52").problem(400)).contains("EPSG:28992");
        assertThat(admin.get(path + "/export?lod=7").problem(400)).contains("0 to 4");
        admin.delete(path).text();
    }

    /** A red photo of the cube at 0 from the south, with its list. */
    private List<Path> photo(double x) throws IOException {
        return List.of(
                Files.write(folder.resolve("South.JPG"), Jpeg.of(Pixels.filled(120, 80, 0xC02020), 0.9f)),
                Files.writeString(
                        folder.resolve("photos.json"),
                        ("{'cameras': {'c': {'width': 120, 'height': 80, 'focalLength': 200}}, 'photos': [{'file': 'oblique/south.jpg', 'position': ["
                                        + (390_005 + x) + ", 5818960, 70], 'headingPitchRoll': [0, -40, 0]}]}")
                                .replace('\'', '"')));
    }

    private String firstTile(String id, String query) {
        String path = "datasets/" + id + "/";
        return admin.get(path
                        + admin.get(path + "tileset.json?lod=2")
                                .json()
                                .findValuesAsText("uri")
                                .get(0)
                        + query)
                .text();
    }

    @Test
    void texturesStayWithAShapeAndGoWithIt() throws IOException {
        List<Path> photo = photo(0);
        String id = admin.draft("Photographed", sheet("a.jsonl", "a 0 5", "b 300 5"), photo.get(0), photo.get(1));
        String path = "datasets/" + id;
        assertThat(admin.get(path + "/source").json().findValuesAsText("kind"))
                .containsExactlyInAnyOrder("model", "photo", "orientation");
        admin.call("POST", path + "/import", "{}").text();
        assertThat(admin.awaitState(id, "ready").get("notes").toString()).contains("Buildings with new textures: 1.");
        assertThat(firstTile(id, "")).contains("image/jpeg");
        assertThat(firstTile(id, "&textures=false")).doesNotContain("image/jpeg");
        assertThat(admin.get(path + "/export?format=citygml").text())
                .contains("photographed-textures/a.jpg", "X3DMaterial");

        JsonNode same = deliver(id, "replace", sheet("same.jsonl", "a 0 5", "b 300 5"));
        assertThat(same.at("/changes/unchanged").asInt()).isEqualTo(2);
        assertThat(same.get("textured").asBoolean()).isTrue();

        assertThat(deliver(id, "replace", sheet("taller.jsonl", "a 0 6", "b 300 5"))
                        .get("textured")
                        .asBoolean())
                .isFalse();
        assertThat(admin.get(path + "/export").text()).doesNotContain(".jpg");

        admin.upload(id, "South.JPG", BodyPublishers.ofFile(photo.get(0))).text();
        assertThat(deliver(id, "add", photo(5000).get(1)).at("/update/problem").asText())
                .startsWith("photos.json: no photo shows a building");
        JsonNode later = deliver(id, "replace", photo(0).get(1));
        assertThat(later.get("changes").toString()).contains("\"changed\":1", "\"removed\":0");
        assertThat(admin.get(path + "/export").text()).contains("photographed-textures/a.jpg");
        assertThat(admin.get(path + "/ground/layer.json").json().get("tiles").isNull())
                .isTrue();

        OrthophotoWriter.write(
                Pixels.filled(40, 40, 0x20C020),
                new Envelope(390_290, 390_330, 5_818_990, 5_819_030),
                null,
                folder.resolve("dop.tif"));
        admin.upload(id, "dop.tfw", BodyPublishers.ofFile(folder.resolve("dop.tfw")))
                .text();
        assertThat(deliver(id, "add", folder.resolve("dop.tif")).get("revision").asInt())
                .isEqualTo(5);
        assertThat(admin.get(path + "/export").text())
                .contains("photographed-textures/a.jpg", "photographed-textures/b.jpg");
        assertThat(admin.get(path + "/ground/0/1/0.jpg").header("Content-Type")).isEqualTo("image/jpeg");
        assertThat(visitor.get(path + "/ground/0/1/0.jpg").status()).isEqualTo(404);
        admin.delete(path).text();
    }
}
