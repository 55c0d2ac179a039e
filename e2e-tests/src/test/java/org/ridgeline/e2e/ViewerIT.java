package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.e2e.Picture.PICKED;
import static org.ridgeline.e2e.Picture.TERRACOTTA;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From Delft's laser points to its roofs on the screen. {@link Chromium} sees that no request leaves the server. */
class ViewerIT {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;

    @Test
    void delftCanBeExploredAndIsStillThereAfterARestart(@TempDir Path data) throws IOException, InterruptedException {
        try (Chromium chromium = new Chromium()) {
            String link;
            Picture before;
            try (Server server = Delft.serve(data)) {
                JsonNode dataset = server.readyDataset();
                assertThat(dataset.get("buildings").asInt()).isEqualTo(Delft.BUILDINGS);
                Viewer viewer =
                        new Viewer(chromium.newPage(server, WIDTH, HEIGHT), "/?time=2026-06-21T16:00&look=model");
                Picture afternoon = viewer.picture("delft");
                assertThat(afternoon.share(TERRACOTTA)).as("pitched roofs").isBetween(0.03, 0.4);

                switchDetail(viewer);
                Picture morning = moveSun(viewer, afternoon);
                String building = pickBuilding(viewer, morning, server, dataset);
                viewer.checkAccessibility();
                showPoints(viewer);
                link = viewer.linkWith("building=" + building);
                before = viewer.picture("delft-before-restart");
            }
            try (Server server = new Server(data)) {
                assertThat(server.json("/api/v1/datasets")).hasSize(1);
                Viewer viewer = new Viewer(chromium.newPage(server, WIDTH, HEIGHT), "/" + link);
                Picture after = viewer.picture("delft-after-restart");
                assertThat(after.share(TERRACOTTA)).isCloseTo(before.share(TERRACOTTA), within(0.002));
                assertThat(after.at(before.find(PICKED))).matches(PICKED);
                assertThat(after.shareDarkerThan(before) + before.shareDarkerThan(after))
                        .as("what differs, in the view that the link restores")
                        .isLessThan(0.02);
                illustrate(viewer, after);
                compareScales(viewer, after);
            }
        }
    }

    private static void switchDetail(Viewer viewer) {
        viewer.display("Outlines");
        viewer.linkWith("lod=0");
        Picture outlines = viewer.picture("delft-outlines");
        viewer.display("Blocks");
        viewer.linkWith("lod=1");
        Picture blocks = viewer.picture("delft-blocks");
        assertThat(blocks.share(TERRACOTTA)).as("pitched roofs on blocks").isLessThan(0.001);
        assertThat(blocks.shareDarkerThan(outlines)).as("the blocks' shade").isGreaterThan(0.02);
        viewer.display("Roofs");
    }

    /** Returns to the model in the end. */
    private static void illustrate(Viewer viewer, Picture model) {
        Predicate<Color> paper = c -> c.getRed() > 235 && c.getGreen() > 230 && c.getBlue() > 220;
        Predicate<Color> lamplight = c -> c.getRed() > 170 && c.getRed() > c.getBlue() + 50;
        assertThat(model.share(paper)).as("the void around the model").isGreaterThan(0.05);
        viewer.display("Illustrated");
        Picture day = viewer.picture("delft-illustrated");
        assertThat(day.share(paper)).as("the void, with land in its place").isLessThan(0.01);
        assertThat(day.share(PICKED)).as("the picked building").isBetween(0.0002, 0.03);
        viewer.setTime(23, 50);
        assertThat(viewer.picture("delft-night").share(lamplight))
                .as("lit windows")
                .isBetween(0.0005, 0.05);
        viewer.setTime(8, 30);
        viewer.display("Architect's model");
    }

    private static void compareScales(Viewer viewer, Picture near) {
        assertThat(viewer.levels()).hasSizeGreaterThan(6).last().asString().matches("(?s)1:25,000\\s+\\d faces");
        viewer.compareScales(6, "Full detail");
        viewer.linkWith("scale=50000&compare=1000");
        Picture swipe = viewer.picture("delft-swipe");
        assertThat(swipe.share(TERRACOTTA)).isGreaterThan(near.share(TERRACOTTA) / 3);
        assertThat(swipe.share(PICKED))
                .as("the area that stands for the picked building")
                .isGreaterThan(0.03);
        assertThat(viewer.pickGroup(swipe.find(PICKED, new Point(WIDTH * 2 / 5, HEIGHT / 2))))
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates();
    }

    private static void showPoints(Viewer viewer) {
        Picture without = viewer.picture("delft-without-points");
        viewer.press("Show the laser points");
        Picture with = viewer.picture("delft-points");
        assertThat(with.share(PICKED))
                .as("the picked building under its points")
                .isLessThan(0.8 * without.share(PICKED));
        viewer.press("Hide the laser points");
    }

    private static Picture moveSun(Viewer viewer, Picture afternoon) {
        assertThat(viewer.timeBar().innerText()).contains("16:00", "Sun 51° high in the south-west", "Amsterdam");
        viewer.setTime(8, 30);
        assertThat(viewer.timeBar().innerText()).contains("08:30", "Sun 25° high in the east");
        viewer.linkWith("time=2026-06-21T08:30");
        Picture morning = viewer.picture("delft-morning");
        assertThat(morning.shareDarkerThan(afternoon)).as("new shadows").isBetween(0.01, 0.4);
        assertThat(afternoon.shareDarkerThan(morning)).as("shadows gone").isBetween(0.005, 0.4);
        return morning;
    }

    private static String pickBuilding(Viewer viewer, Picture city, Server server, JsonNode dataset)
            throws IOException, InterruptedException {
        assertThat(city.share(PICKED)).isZero();
        Point roof = city.find(TERRACOTTA);
        String id = viewer.pick(roof);
        Picture picked = viewer.picture("delft-picked");
        assertThat(picked.at(roof)).matches(PICKED);
        assertThat(picked.share(PICKED)).as("one building").isLessThan(0.03);

        JsonNode building = server.json("/api/v1/datasets/" + dataset.get("id").asText() + "/buildings/" + id);
        assertThat(Double.parseDouble(viewer.fact("Height").replaceAll("[^\\d.]", "")))
                .isBetween(3.0, 22.0)
                .isCloseTo(building.at("/measures/height").asDouble(), within(0.051));
        assertThat(viewer.fact("Roof faces"))
                .isEqualTo(building.at("/measures/roofFaces").asText());
        assertThat(viewer.fact("Roof type")).isNotIn("Flat", "Unknown");
        return id;
    }
}
