package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.Snapshots;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.crs.CoordinateSystem;

/** Handwork on the real survey of Delft. Its pages draw without WebGL, so one server and one browser are soon done. */
class HandworkIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Server server;
    private static Chromium chromium;
    private static String dataset;

    @BeforeAll
    static void serveDelft(@TempDir Path data) throws IOException, InterruptedException {
        server = Delft.serve(data);
        chromium = new Chromium();
        dataset = "/api/v1/datasets/" + server.readyDataset().get("id").asText() + "/";
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void theWorstBuildingIsRepairedAndOnlyItsTileChanges() throws IOException, InterruptedException {
        sinkTheBestFlatRoof();
        List<String> tiles = tiles();
        Page page = chromium.newPage(server, 1200, 900);
        JsonNode opened = answer(page, "/editor/buildings/", () -> page.navigate("/edit#token=" + Server.TOKEN));
        Page colleague = chromium.newPage(server, 390, 800);
        answer(colleague, "/editor/buildings/", () -> colleague.navigate("/edit#token=" + Server.TOKEN));

        page.getByLabel("Cell " + worstCell(opened) + ",").click();
        page.getByLabel("Split").check();
        JsonNode split = answer(
                page, "/edits", () -> button(page, "Across the longest wall").click());
        assertThat(split.get("cells").size()).isGreaterThan(opened.get("cells").size());
        page.getByLabel("Roof", new Page.GetByLabelOptions().setExact(true)).check();
        page.getByLabel("Cell " + worstCell(split) + ",").click();
        JsonNode roofed =
                answer(page, "/edits", () -> button(page, "Single slope").click());
        assertThat(error(roofed)).isLessThan(0.8 * error(opened));
        Axe.check(page);

        Locator ridge = page.getByRole(AriaRole.SLIDER).first();
        BoundingBox grip = ridge.boundingBox();
        page.mouse().move(grip.x + 10, grip.y + 10);
        page.mouse().down();
        page.mouse().move(grip.x + 10, grip.y - 60);
        assertThat(error(answer(page, "/edits", () -> page.mouse().up()))).isGreaterThan(error(roofed));
        assertThat(answer(page, "/edits", () -> button(page, "Undo").click()).get("version"))
                .isEqualTo(roofed.get("version"));

        button(page, "All cells").click();
        page.getByLabel("Snap heights").uncheck();
        double top = Double.parseDouble(ridge.getAttribute("aria-valuenow"));
        ridge.press("ArrowUp");
        JsonNode nudged = answer(page, "/edits", () -> ridge.press("Enter"));
        assertThat(Double.parseDouble(ridge.getAttribute("aria-valuenow"))).isCloseTo(top + 0.05, within(0.011));

        button(colleague, "All cells").click();
        button(colleague, "Gable").click();
        assertThat(colleague.getByRole(AriaRole.ALERT).innerText()).contains("changed since you opened it");
        assertThat(tiles()).as("until it is published").isEqualTo(tiles);
        answer(page, "/publication", () -> button(page, "Publish the changes").click());
        assertThat(error(server.json(dataset + "buildings/" + opened.get("id").asText())))
                .isEqualTo(error(nudged));
        assertThat(tiles())
                .hasSameSizeAs(tiles)
                .hasSizeGreaterThan(1)
                .filteredOn(tile -> !tiles.contains(tile))
                .hasSize(1);
    }

    @Test
    void aPhotoIsOrientedFromAWrongStart() throws IOException, InterruptedException {
        JsonNode street = asAdministrator("street-photos/street?at=84870,447505");
        StreetScene scene = new StreetScene(street);
        Lens lens = Lens.pinhole(800, 600, 28 * 1000 / Math.hypot(36, 24));
        Camera truth =
                new Camera(lens, Pose.looking(84_870, 447_505, street.get("z").asDouble() + 1.7, 55, 6, 1));
        double[] gps = CoordinateSystem.parse("EPSG:7415").toWgs84(84_862, 447_499);
        FilePayload file = new FilePayload(
                "Street.jpg", "image/jpeg", Snapshots.annotated(scene.photo(truth), 1, gps[0], gps[1], 40, 28));

        Page page = chromium.newPage(server, 1300, 1100);
        page.navigate("/photos#token=" + Server.TOKEN);
        JsonNode added =
                answer(page, "?name=", () -> page.getByLabel("Add photos").setInputFiles(file));
        JsonNode start = added.at("/shot/start");
        String id = "/street-photos/" + added.get("id").asText();
        Locator photo = page.getByLabel("The photo.");
        Locator model = page.getByLabel("The model.");
        Camera guess = new Camera(
                lens,
                Pose.looking(
                        start.get("x").asDouble(),
                        start.get("y").asDouble(),
                        start.get("z").asDouble(),
                        start.get("heading").asDouble(),
                        0,
                        0));
        JsonNode saved = start;
        Camera shown = guess;
        for (double[] corner : scene.landmarks(truth, guess, 6)) {
            click(photo, truth, corner);
            Camera from = shown;
            saved = answer(page, id, () -> click(model, from, corner));
            JsonNode stance = saved.at("/orientation/stance");
            shown = stance.isMissingNode()
                    ? guess
                    : new Camera(
                            lens,
                            Pose.looking(
                                    stance.get("x").asDouble(),
                                    stance.get("y").asDouble(),
                                    stance.get("z").asDouble(),
                                    stance.get("heading").asDouble(),
                                    stance.get("pitch").asDouble(),
                                    stance.get("roll").asDouble()));
        }
        assertThat(Math.hypot(shown.pose().x() - 84_870, shown.pose().y() - 447_505))
                .as(saved.toString())
                .isLessThan(0.2);
        assertThat(shown.pose().angles()[0]).isCloseTo(55, within(0.3));
        assertThat(page.locator(".photo-points li").allInnerTexts())
                .hasSize(6)
                .allMatch(text -> text.contains("px off"));
        assertThat(page.locator(".photo-edges").getAttribute("d")).hasSizeGreaterThan(1000);
        Axe.check(page);
    }

    /** Clicks a place in a view, which shows a camera's picture as large as it fits. */
    private static void click(Locator view, Camera camera, double[] place) {
        BoundingBox box = view.boundingBox();
        double scale = Math.min(
                box.width / camera.lens().width(), box.height / camera.lens().height());
        double[] pixel = StreetScene.pixel(camera, place);
        view.page()
                .mouse()
                .click(
                        box.x
                                + box.width / 2
                                + scale * (pixel[0] - camera.lens().centreX()),
                        box.y
                                + box.height / 2
                                + scale * (pixel[1] - camera.lens().centreY()));
    }

    /** The addresses hold digests of what is in the tiles. */
    private static List<String> tiles() throws IOException, InterruptedException {
        return server.json(dataset + "tileset.json?lod=2").findValuesAsText("uri");
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name));
    }

    /** What the server says to an action, once the page has taken it in. */
    private static JsonNode answer(Page page, String address, Runnable action) throws IOException {
        Response response = page.waitForResponse(candidate -> candidate.url().contains(address), action);
        assertThat(response.ok()).as(response.text()).isTrue();
        JsonNode answer = JSON.readTree(response.body());
        page.locator(".studio-views[aria-busy=false]").waitFor();
        return answer;
    }

    /** That makes it the worst. The worst roofs otherwise lie under trees, and no edit can mend them. */
    private static void sinkTheBestFlatRoof() throws IOException, InterruptedException {
        JsonNode queue = asAdministrator("editor/queue?limit=" + Delft.BUILDINGS);
        int rank = Delft.BUILDINGS;
        JsonNode building;
        do {
            String id = queue.get("buildings").get(--rank).get("id").asText();
            building = asAdministrator("editor/buildings/" + id);
        } while (building.get("cells").size() > 1
                || !building.at("/fit/roofType").asText().equals("flat"));
        String edit = JSON.writeValueAsString(Map.of(
                "version",
                building.get("version"),
                "operation",
                "height",
                "cells",
                List.of(0),
                "handle",
                "roof",
                "elevation",
                building.at("/cells/0/rings/0/2").asDouble() - 1.2,
                "snap",
                false));
        String edits = dataset + "editor/buildings/" + building.get("id").asText() + "/edits";
        assertThat(server.change("POST", edits, edit).statusCode()).isEqualTo(200);
    }

    private static JsonNode asAdministrator(String route) throws IOException, InterruptedException {
        return JSON.readTree(server.get(dataset + route, "Authorization", "Bearer " + Server.TOKEN)
                .body());
    }

    private static double error(JsonNode building) {
        return building.findValue("rmse").asDouble();
    }

    /** The number of the cell whose points are farthest from the model. */
    private static int worstCell(JsonNode building) {
        int worst = 0;
        double most = 0;
        for (int cell = 0; cell < building.get("cells").size(); cell++) {
            JsonNode ring = building.at("/cells/" + cell + "/rings/0");
            Path2D outline = new Path2D.Double();
            outline.moveTo(ring.get(0).asDouble(), ring.get(1).asDouble());
            for (int at = 3; at < ring.size(); at += 3) {
                outline.lineTo(ring.get(at).asDouble(), ring.get(at + 1).asDouble());
            }
            double mean = building.get("points")
                    .valueStream()
                    .filter(point -> outline.contains(
                            point.get(0).asDouble(), point.get(1).asDouble()))
                    .mapToDouble(point -> point.get(3).asDouble())
                    .average()
                    .orElse(0);
            worst = mean > most ? cell : worst;
            most = Math.max(most, mean);
        }
        return worst + 1;
    }
}
