package org.ridgeline.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;

/** The administrator's way from files to a published city. It leaves pictures of each step in target/screenshots. */
class AdminIT {
    private static Server server;
    private static Chromium chromium;

    private Page page;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        PlaywrightAssertions.setDefaultAssertionTimeout(180_000);
        server = Server.asOrdinaryUser(data).behindProxy();
        chromium = new Chromium();
        String demo = server.json("/api/v1/datasets").get(0).get("id").asText();
        for (JsonNode consultation : server.json("/api/v1/consultations")) {
            server.change(
                    "PATCH", "/api/v1/consultations/" + consultation.get("id").asText(), "{\"published\": false}");
        }
        assertThat(server.change("DELETE", "/api/v1/datasets/" + demo, "").statusCode())
                .isEqualTo(204);
    }

    @AfterAll
    static void stop() {
        try (Server running = server;
                Chromium open = chromium) {
            // Both are closed, whichever of them started.
        }
    }

    @BeforeEach
    void open() {
        page = chromium.newPage(server, 1200, 860);
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private void expect(String text) {
        assertThat(page.locator("main")).containsText(text);
    }

    private void picture(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Checkout.path("e2e-tests/target/screenshots/admin-" + name + ".png")));
        Axe.check(page);
    }

    private void deleteShownDataset() {
        button("Delete…").click();
        picture("delete");
        button("Delete for good").click();
        expect("No datasets yet");
    }

    @Test
    void uploadsChecksPublishesRenamesAndDeletes() throws Exception {
        Path delft = TestData.path("lidar/delft");
        page.navigate("./admin#token=" + Server.TOKEN);
        expect("No datasets yet");
        assertThat(page.url()).doesNotContain(Server.TOKEN);
        picture("empty");

        field("Name").fill("Delft");
        byte[] cutOff = Arrays.copyOf(Files.readAllBytes(delft.resolve("points-2.laz")), 500_000);
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload("Süd #2.LAZ", "application/octet-stream", cutOff));
        expect("Süd #2.LAZ: ");
        picture("damaged");
        button("Remove Süd #2.LAZ").click();
        expect("There are no files yet");

        page.locator("input[type=file]")
                .setInputFiles(Stream.of("points-1.laz", "points-2.laz", "footprints.geojson")
                        .map(delft::resolve)
                        .toArray(Path[]::new));
        expect("160 footprints");
        assertThat(field("Coordinate system")).hasValue("EPSG:28992");
        field("Coordinate system").fill("EPSG:25832");
        button("Start the import").click();
        expect("miss the points");
        picture("choices");
        field("Coordinate system").fill("EPSG:7415");
        field("Id field").selectOption("identificatiebagpnd");
        button("Start the import").click();
        assertThat(page.locator("main")).not().containsText("Start the import");
        picture("processing");

        expect("160 buildings");
        assertThat(page.getByText("Preview in the viewer")).hasAttribute("href", "./?dataset=delft");
        assertThat(server.json("/api/v1/datasets")).isEmpty();
        field("id").check();
        picture("result");
        button("Publish").click();
        expect("Anyone can view this dataset");
        JsonNode building = server.json("/api/v1/datasets/delft/buildings/503100000022860");
        assertThat(building.get("attributes").fieldNames()).toIterable().containsExactly("id");

        field("Name").fill("<b>Delft</b> & co");
        button("Save the settings").click();
        assertThat(page.getByRole(AriaRole.NAVIGATION, new Page.GetByRoleOptions().setName("Datasets")))
                .containsText("<b>Delft</b> & co");
        page.setViewportSize(390, 800);
        picture("phone");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);

        button("Unpublish").click();
        expect("Only staff can see this dataset");
        assertThat(server.get("/api/v1/datasets/delft/tileset.json").statusCode())
                .isEqualTo(404);
        deleteShownDataset();
    }

    @Test
    void importsModelsListsTheirFaultsAndExportsADrawnArea() throws Exception {
        page.navigate("./admin#token=" + Server.TOKEN);
        page.locator("input[type=file]").setInputFiles(TestData.path("citymodels/essen-nrw-lod2.gml"));
        expect("A city model");
        button("Start the import").click();
        expect("117 buildings");

        page.locator("input[type=file]").setInputFiles(TestData.path("citymodels/ogc-building-lod4-v2.gml"));
        expect("More map sheets");
        picture("update");
        button("Remove ogc-building-lod4-v2.gml").click();

        page.getByText("A drawn area").click();
        field("Format").selectOption("cityjsonseq");
        Locator plan = page.getByLabel("Plan of the buildings");
        plan.click(new Locator.ClickOptions().setPosition(5, 5));
        plan.click(new Locator.ClickOptions().setPosition(plan.boundingBox().width - 5, 190));
        picture("export");
        Path file = page.waitForDownload(() -> button("Download").click()).path();
        assertThat(Files.readAllLines(file)).hasSizeBetween(2, 116);
        deleteShownDataset();

        page.locator("input[type=file]").setInputFiles(TestData.path("citymodels/vienna.city.jsonl"));
        expect("The files name none");
        field("Coordinate system").fill("EPSG:31256");
        button("Start the import").click();
        expect("with faulty geometry");
        expect("solid of part");
        picture("faults");
        deleteShownDataset();
    }

    @Test
    void aDroppedRasterBecomesATexturedCityWhoseObjectsArePickedAndHidden(@TempDir Path folder) throws Exception {
        page.navigate("./admin#token=" + Server.TOKEN);
        field("Name").fill("Street");
        page.locator("input[type=file]").setInputFiles(RasterStreet.write(folder));
        expect("dsm.asc");
        field("Coordinate system").fill("EPSG:25832");
        picture("raster");
        button("Start the import").click();
        expect("This mesh is within 1.00 m");
        button("Publish").click();
        expect("Anyone can view this dataset");

        Page city = chromium.newPage(server, 800, 600);
        Viewer viewer = new Viewer(city, "./?dataset=street");
        Picture shown = viewer.picture("mesh");
        assertThat(shown.share(RasterStreet.LAWN)).isGreaterThan(0.05);
        String house = viewer.pick(shown.find(Picture.TERRACOTTA));
        assertThat(viewer.fact("Height")).matches("1[23]\\.\\d.m");
        assertThat(viewer.picture("mesh-picked").share(Picture.SELECTED)).isGreaterThan(0.003);
        city.close();

        assertThat(sightAcrossTheHouse("")).contains("is hidden", house);
        assertThat(sightAcrossTheHouse("\"" + house + "\"")).contains("is visible");
        deleteShownDataset();
    }

    private static String sightAcrossTheHouse(String demolished) throws Exception {
        String project = post("projects", "{\"name\": \"Gap\"}").get("id").asText();
        String variant = post(
                        "projects/" + project + "/variants",
                        "{\"name\": \"A\", \"design\": {\"buildings\": [], \"demolished\": [" + demolished + "]}}")
                .get("id")
                .asText();
        return post("analyses", """
{"kind": "sight-line", "project": "%s", "variant": "%s",
 "parameters": {"from": [500030, 5700005], "to": [500030, 5700055]}}""".formatted(project, variant)).toString();
    }

    private static JsonNode post(String path, String json) throws Exception {
        return new ObjectMapper()
                .readTree(server.change("POST", "/api/v1/datasets/street/" + path, json)
                        .body());
    }

    @Test
    void signsInAndLooksIntoAServerFolder() {
        Path delft = TestData.path("lidar/delft").toAbsolutePath();
        page.navigate("./admin");
        page.getByText("Use the administrator's token").click();
        field("Administrator's token").fill("a-guess");
        button("Use the token").click();
        expect("not this server's token");
        picture("sign-in");
        field("Administrator's token").fill(" " + Server.TOKEN + " ");
        button("Use the token").click();

        page.getByText("Folder on the server").click();
        field("Folder").fill(delft + "-missing");
        button("Look into the folder").click();
        expect("is not a folder that the server can read");
        field("Folder").fill("\"" + delft + "\"");
        button("Look into the folder").click();
        expect("640,510 points");

        page.reload();
        expect("640,510 points");
        deleteShownDataset();
        button("Your account: Administrator").click();
        button("Sign out").click();
        expect("Account name");
    }
}
