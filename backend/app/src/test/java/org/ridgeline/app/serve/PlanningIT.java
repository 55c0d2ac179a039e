package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.raster.Grid;

/** Projects, variants and analyses over the API. */
@ExtendWith(SharedServer.Resolver.class)
class PlanningIT {
    private static final String SHEDS = "/api/v1/datasets/sheds";
    private static final String SLAB = """
            {"name": "Slab", "storeys": 10, "footprint": [[390020, 5819980], [390070, 5819980], [390070, 5819995], [390020, 5819995]]}""";

    private final Api admin;
    private final String project;
    private final String variant;

    PlanningIT(SharedServer server) {
        admin = server.admin();
        JsonNode created = admin.call("POST", SHEDS + "/projects", "{\"name\": \"South edge\"}")
                .json();
        project = created.get("id").asText();
        variant = created.at("/variants/0/id").asText();
    }

    private Api.Answer design(String buildings, String more) {
        return admin.call(
                "PATCH",
                SHEDS + "/projects/" + project + "/variants/" + variant,
                "{\"design\": {\"buildings\": [" + buildings + "]}" + more + "}");
    }

    private Api.Answer ask(String kind, String parameters) {
        return admin.call(
                "POST",
                SHEDS + "/analyses",
                "{\"kind\": \"" + kind + "\", \"project\": \"" + project + "\", \"variant\": \"" + variant
                        + "\", \"parameters\": {" + parameters + "}}");
    }

    private String done(Api.Answer asked) {
        String path = SHEDS + "/analyses/" + asked.json().get("id").asText();
        await().atMost(Duration.ofMinutes(2))
                .until(() -> admin.get(path).json().get("state").asText().matches("done|failed"));
        assertThat(admin.get(path).json().path("problem").asText()).isEmpty();
        return path;
    }

    private Api.Answer upload(String kind, String name, String content) {
        return admin.send(
                "POST",
                SHEDS + "/planning/files?kind=" + kind + "&name=" + name,
                BodyPublishers.ofString(content),
                "application/octet-stream");
    }

    /** The built-in rules protect no shed. */
    private void addRuleForSheds() {
        upload("rules", "sheds.json", """
        {"id": "sheds", "name": "Sheds", "judges": "all", "periods": [{"from": "03-21", "hours": 1.5}], "minAltitude": 11}""").text();
    }

    @Test
    void aResultOutlivesItsVariantAndStaysPrivate() {
        assertThat(design(SLAB, "").json().at("/built/0/floorArea").asDouble()).isEqualTo(7500);
        addRuleForSheds();
        String path = done(ask("rule", "\"rule\": \"sheds\", \"step\": 10"));
        design("", "").text();

        JsonNode result = admin.get(path + "/result").json();
        assertThat(result.get("verdict").asText()).isEqualTo("fail");
        assertThat(result.at("/tables/0/rows/0/6").asText()).isEqualTo("Slab");
        assertThat(admin.get(path + "/variant").json().at("/built/0/name").asText())
                .isEqualTo("Slab");
        assertThat(admin.get(path + "/export?format=pdf").text()).startsWith("%PDF");
        assertThat(result.at("/presentation/schemes/0/built/0/floorArea").asDouble())
                .isEqualTo(7500);
        assertThat(admin.get(path + "/export?format=csv&table=buildings").text())
                .startsWith("Building,Windows,Pushed below");
        assertThat(admin.get(path + "/export?format=geotiff").problem(422)).contains("no map of cells");
        for (String secret :
                List.of(path, path + "/result", path + "/export", SHEDS + "/projects", SHEDS + "/planning")) {
            assertThat(admin.visitor().get(secret).status()).as(secret).isEqualTo(401);
        }
        admin.delete(SHEDS + "/projects/" + project).text();
        assertThat(admin.get(path).status()).isEqualTo(404);
    }

    @Test
    void visitorsSeeTheNewestWiderTerrainUntilItIsDeleted() throws IOException {
        List<Object> without = land();
        String low = addWiderTerrain(100);
        List<Object> withLow = land();
        assertThat(withLow).doesNotContainAnyElementsOf(without);
        assertThat(admin.visitor().get(SHEDS + "/land.json").json()).hasSize(12);
        String high = addWiderTerrain(300);
        assertThat(land().get(0)).isNotEqualTo(withLow.get(0));
        admin.delete(high).text();
        assertThat(land()).isEqualTo(withLow);
        admin.delete(low).text();
        assertThat(land()).isEqualTo(without);
    }

    /** A tile, the layer and the land's boxes, as a browser gets them. */
    private List<Object> land() {
        Api browser = admin.visitor().with("Accept-Encoding", "gzip");
        return List.of(
                browser.get(SHEDS + "/terrain/0/1/0.terrain").response().body(),
                browser.get(SHEDS + "/terrain/layer.json").header("ETag"),
                admin.visitor().get(SHEDS + "/land.json").text());
    }

    private String addWiderTerrain(float height) throws IOException {
        ByteArrayOutputStream tiff = new ByteArrayOutputStream();
        Grid grid = new Grid(380_000, 5_830_000, 10_000, 10_000, 2, 2);
        GeoTiffWriter.write(grid, new float[] {height, height, height, height}, null, tiff);
        Api.Answer added = admin.send(
                "POST",
                SHEDS + "/planning/files?kind=horizon&name=hills.tif",
                BodyPublishers.ofByteArray(tiff.toByteArray()),
                "application/octet-stream");
        return SHEDS + "/planning/files/" + added.json().get("id").asText();
    }

    @Test
    void aResidentSeesTheRoofOnlyWhileTheCadastreIsPublished() {
        String path = done(admin.call(
                "POST", SHEDS + "/analyses", "{'kind': 'solar-cadastre', 'parameters': {'irradiation': 1050}}"));
        String[] row = admin.get(path + "/export?format=csv&table=buildings")
                .text()
                .lines()
                .toList()
                .get(1)
                .split(",", -1);
        String cadastre = SHEDS + "/solar-cadastre";
        String roof = cadastre + "/buildings/"
                + URLEncoder.encode(row[0], StandardCharsets.UTF_8).replace("+", "%20");
        String publication = "{'analysis': '" + admin.get(path).json().get("id").asText() + "'}";

        assertThat(admin.get(path + "/export?format=geojson")
                        .json()
                        .at("/features/0/properties/building")
                        .asText())
                .isEqualTo(row[0]);
        assertThat(admin.get(path + "/export?format=geopackage").text()).startsWith("SQLite");
        assertThat(admin.visitor().get(roof).status()).isEqualTo(204);
        assertThat(admin.visitor().call("PUT", cadastre, publication).status()).isEqualTo(401);
        String feature = "/ogc/collections/sheds.solar/items/" + Api.escape(row[0] + ".1");
        assertThat(admin.visitor().get(feature).status()).isEqualTo(404);
        admin.call("PUT", cadastre, publication).text();
        assertThat(admin.visitor()
                        .get("/ogc/collections/sheds.solar/items?limit=3")
                        .json()
                        .get("features"))
                .hasSize(3);
        assertThat(admin.visitor().get(feature).json().at("/properties/kwh").asDouble())
                .isPositive();
        assertThat(admin.visitor().get(roof).json().get("kwh").asDouble())
                .isPositive()
                .isEqualTo(Double.parseDouble(row[6]));
        admin.delete(path).text();
        assertThat(admin.visitor().get(roof).status()).isEqualTo(204);
    }

    @Test
    void aTrialNamesTheNeighboursAndStoresNothing() {
        addRuleForSheds();
        String trial = "{\"rule\": \"sheds\", \"design\": {\"buildings\": [" + SLAB + "]}}";

        assertThat(admin.call("PUT", SHEDS + "/trial", trial).json().get("pushed"))
                .isNotEmpty();
        assertThat(admin.call("PUT", SHEDS + "/trial", "{'design': {}}").json().get("pushed"))
                .isEmpty();
        assertThat(admin.visitor().call("PUT", SHEDS + "/trial", trial).status())
                .isEqualTo(401);
        assertThat(admin.get(SHEDS + "/analyses?project=" + project).json()).isEmpty();
    }

    @Test
    void viewpointsStayWithTheirProject() {
        String path = SHEDS + "/projects/" + project;
        admin.call(
                        "PATCH",
                        path,
                        "{'viewpoints': [{'name': 'Bridge', 'place': [390000, 5820000], 'heading': 90, 'pitch': 5, 'lens': 35}]}")
                .text();
        admin.call("PATCH", path, "{'name': 'Renamed'}").text();

        assertThat(admin.get(path).json().at("/viewpoints/0/name").asText()).isEqualTo("Bridge");
        assertThat(admin.call("PATCH", path, "{'viewpoints': [{'name': 'Nowhere'}]}")
                        .problem(400))
                .contains("viewpoint");
    }

    @Test
    void aShadowStudyComparesVariantsAndItsReportLinksToIt() throws IOException {
        design(SLAB, "").text();
        String other = admin.call(
                        "POST",
                        SHEDS + "/projects/" + project + "/variants",
                        "{\"name\": \"Second\", \"design\": {\"buildings\": [" + SLAB + "]}}")
                .json()
                .get("id")
                .asText();
        String path = done(ask(
                "shadow-study",
                "\"step\": 30, \"days\": \"03-21\", \"times\": \"12\", \"against\": [\"" + other + "\"]"));
        assertThat(admin.get(path + "/result").json().at("/tables/0/columns/2").asText())
                .isEqualTo("Second");
        try (PDDocument report = Loader.loadPDF(admin.bytes(path + "/export?format=pdf&lang=de"))) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("Varianten im Vergleich", "Schatten am 21. März")
                    .containsPattern("http://[^/]+/plan\\?dataset=");
        }
    }

    @Test
    void aLongAnalysisIsAJobThatCanBeCancelled() {
        Api.Answer asked = ask("sky-view", "\"cell\": 0.15");
        assertThat(asked.status()).isEqualTo(202);
        String job = "/api/v1/jobs/" + asked.json().get("job").asText();
        admin.delete(SHEDS + "/analyses/" + asked.json().get("id").asText()).text();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin.get(job).json().path("problem").asText().contains("cancelled"));
    }

    @Test
    void refusesAtOnceWhatIsTooLargeFaultyOrStale() {
        assertThat(ask("sun-hours", "\"date\": \"2027-03-21\", \"area\": [389000, 5819000, 392000, 5822000]")
                        .problem(422))
                .contains("limit is 4,000,000");
        assertThat(ask("sun-hours", "\"day\": 3").problem(422)).contains("no such parameter");
        assertThat(design("{\"name\": \"Line\", \"footprint\": [[0, 0], [1, 1]]}", "")
                        .problem(422))
                .contains("'Line'");
        design(SLAB, ", \"version\": 1").text();
        assertThat(design("", ", \"version\": 1").problem(409)).contains("changed this variant");
        assertThat(upload("weather", "sun.epw", "a,b").problem(422))
                .startsWith("sun.epw: it does not begin with LOCATION");
    }

    @Test
    void usesTheCitysOwnFiles() {
        String trees = upload("trees", "trees.csv", "x;y;height\n390040;5819990;20,5")
                .json()
                .get("id")
                .asText();
        String line = "\"from\": [390020, 5819990, 42], \"to\": [390060, 5819990, 42]";
        assertThat(ask("sight-line", line).json().at("/outcome/summary").asText())
                .contains("is visible");
        assertThat(ask("sight-line", line + ", \"trees\": \"" + trees + "\"")
                        .json()
                        .at("/outcome/summary")
                        .asText())
                .contains("by trees");

        upload(
                        "rules",
                        "ours.json",
                        "{\"id\": \"ours\", \"name\": \"Our rule\", \"periods\": [{\"from\": \"02-08\", \"hours\": 1}]}")
                .text();
        assertThat(admin.get(SHEDS + "/planning").json().get("rules").findValuesAsText("id"))
                .contains("en-17037", "ours");
    }

    @Test
    void aModelStaysWhileAResultShowsIt() {
        String file = upload(
                        "model",
                        "tent.obj",
                        "v 390030 5819980 35\nv 390050 5819980 35\nv 390040 5819995 35\nv 390040 5819985 60\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n")
                .json()
                .get("id")
                .asText();
        design("{\"name\": \"Tent\", \"file\": \"" + file + "\"}", "").text();
        String result = done(ask("rule", "\"step\": 30"));
        design("", "").text();

        assertThat(admin.delete(SHEDS + "/planning/files/" + file).problem(409)).contains("stored result");
        admin.delete(result).text();
        assertThat(admin.delete(SHEDS + "/planning/files/" + file).status()).isEqualTo(204);
    }

    @Test
    void protectedViewsAreNotOverwritten() {
        String path = SHEDS + "/projects/" + project;
        String view = "{'name': 'Spire', 'from': [390000, 5820000, 32], 'to': [390100, 5820000, 60], 'width': 20}";
        admin.call("PATCH", path, "{'version': 1, 'views': [" + view + "]}").text();
        assertThat(admin.call("PATCH", path, "{'version': 1, 'views': []}").problem(409))
                .contains("changed this project");
        assertThat(admin.get(path).json().at("/views/0/name").asText()).isEqualTo("Spire");
        done(ask("corridor", ""));
        assertThat(admin.get(path + "/dependents").json())
                .isEqualTo(Api.parse("{\"results\": 1, \"photos\": 0, \"consultations\": 0}"));
    }

    @Test
    void listsArePagedAndNothingEndsAtAThousand(SharedServer server) throws IOException {
        String dataset = "/api/v1/datasets/" + server.importSheds("Crowded");
        IntStream.range(0, 1001)
                .parallel()
                .forEach(i -> admin.call(
                                "POST",
                                dataset + "/planning/maps",
                                "{'kind': 'xyz', 'name': 'Map', 'url': 'https://maps.example/{z}/{x}/{y}'}")
                        .text());
        String rules = admin.send(
                        "POST",
                        dataset + "/planning/files?kind=rules&name=late.json",
                        BodyPublishers.ofString(
                                "{\"id\": \"late\", \"name\": \"Late\", \"periods\": [{\"from\": \"02-08\", \"hours\": 1}]}"),
                        "application/octet-stream")
                .json()
                .get("id")
                .asText();
        Api.Answer first = admin.get(dataset + "/planning/files?limit=1000");
        assertThat(first.json()).hasSize(1000);
        assertThat(first.header("Link")).contains("offset=1000", "rel=\"next\"");
        assertThat(admin.get(dataset + "/planning/files?limit=1000&offset=1000")
                        .json()
                        .findValuesAsText("id"))
                .hasSize(2)
                .endsWith(rules);

        for (String name : List.of("Older", "Newer")) {
            admin.call("POST", dataset + "/projects", "{'name': '" + name + "'}")
                    .text();
            admin.call("POST", dataset + "/analyses", "{'kind': 'rule', 'parameters': {'rule': 'late', 'step': 60}}")
                    .text();
        }
        for (String list : List.of("/projects", "/analyses")) {
            assertThat(admin.get(dataset + list + "?offset=1&limit=1")
                            .json()
                            .findValuesAsText("id")
                            .get(0))
                    .isEqualTo(admin.get(dataset + list).json().at("/1/id").asText());
        }
        assertThat(admin.get(dataset + "/street-photos?limit=0").problem(400)).contains("limit from 1");
        assertThat(admin.delete(dataset + "/planning/files/" + rules).status()).isEqualTo(204);
    }

    @Test
    void oneResultSpeaksEachReadersLanguage() {
        String result = SHEDS + "/analyses/"
                + ask("sun-path", "\"date\": \"2027-03-21\", \"point\": [390005, 5820005]")
                        .json()
                        .get("id")
                        .asText();
        Api german = admin.with("Accept-Language", "de-CH, en;q=0.5");

        assertThat(admin.get(result).json().at("/outcome/title").asText()).isEqualTo("Sun at a point, 21 March 2027");
        assertThat(german.get(result).json().at("/outcome/title").asText())
                .isEqualTo("Besonnung eines Punktes, 21. März 2027");
        assertThat(german.get(result + "/result")
                        .json()
                        .at("/tables/0/rows/0/0")
                        .asText())
                .isEqualTo("Heute");
        assertThat(german.get(result + "/export?format=csv&lang=nl").text()).startsWith("Toestand,Van,Tot");
        assertThat(german.get(SHEDS + "/analyses/absent").problem(404)).startsWith("Es gibt keine Analyse");
    }
}
