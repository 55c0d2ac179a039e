package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;

/** Imported models in the browser: textures, openings and rooms. */
class ModelViewerIT {
    private static boolean isFloor(Color colour) {
        return colour.getRed() > 190
                && colour.getRed() - colour.getBlue() > 45
                && colour.getGreen() - colour.getBlue() > 28;
    }

    @Test
    void texturesShowAndAHouseCanBeCutOpen(@TempDir Path data, @TempDir Path files) throws Exception {
        Path models = TestData.path("citymodels").toAbsolutePath();
        try (Chromium chromium = new Chromium();
                Server server = new Server(
                        data, models.resolve("ogc-building-lod4-v2.gml").toString())) {
            JsonNode house = server.readyDataset();
            Page page = chromium.newPage(server, 800, 500);
            Viewer viewer = new Viewer(page, "/?look=model&building=GML_7b1a5a6f-ddad-4c3d-a507-3eb9ee0a8e68");
            double closed = viewer.picture("house-closed").share(ModelViewerIT::isFloor);
            viewer.redraw(() -> page.getByLabel("Look inside").fill("1.5"));
            assertThat(viewer.picture("house-open").share(ModelViewerIT::isFloor))
                    .as("the floor")
                    .isGreaterThan(closed + 0.001);
            assertValid(server, "/api/v1/datasets/" + house.get("id").asText() + "/", "window");

            String path = "/api/v1/datasets/textured";
            server.change(
                    "POST", "/api/v1/datasets", "{\"name\": \"Textured\", \"folder\": \"" + texturedBox(files) + "\"}");
            server.change("POST", path + "/import", "{\"crs\": \"EPSG:28992\"}");
            page.waitForCondition(() -> isPublished(server, path));
            Picture roof = new Viewer(page, "/?dataset=textured&scale=1000").picture("textured");
            Point red = roof.find(colour -> colour.getRed() > 150 && colour.getGreen() < 60 && colour.getBlue() < 60);
            Point blue = roof.find(colour -> colour.getBlue() > 150 && colour.getRed() < 60);
            assertThat(red.x).as("the picture's left is west").isLessThan(blue.x);
            assertThat(red.y).as("and its top is north").isLessThan(blue.y);
            assertValid(server, path + "/", "baseColorTexture");
        }
    }

    /** A flat roof whose picture is red at the upper left and blue at the lower right. */
    private static Path texturedBox(Path folder) throws IOException {
        BufferedImage picture = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 32 * 32; i++) {
            picture.setRGB(i % 32, i / 32, 0xFF0000);
            picture.setRGB(32 + i % 32, 32 + i / 32, 0x0000FF);
        }
        ImageIO.write(picture, "tiff", folder.resolve("roof.tif").toFile());
        Files.writeString(folder.resolve("box.city.json"), """
                {"type": "CityJSON", "version": "2.0",
                 "transform": {"scale": [1, 1, 1], "translate": [85000, 447500, 0]},
                 "vertices": [[0,0,0], [20,0,0], [0,0,5], [20,0,5], [20,20,5], [0,20,5]],
                 "appearance": {"textures": [{"image": "roof.tif"}], "vertices-texture": [[0,0], [1,0], [1,1], [0,1]]},
                 "CityObjects": {"box": {"type": "Building", "geometry": [{"type": "MultiSurface", "lod": "2",
                   "boundaries": [[[2,3,4,5]], [[0,1,3,2]]], "texture": {"a": {"values": [[[0,0,1,2,3]], [[null]]]}}}]}}}
                """);
        return folder;
    }

    /** Publishing is refused until the import has ended. */
    private static boolean isPublished(Server server, String path) {
        try {
            Thread.sleep(200);
            return server.change("PATCH", path, "{\"published\": true}").statusCode() == 200;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The full-detail tiles and the glTF export pass the Khronos validator, and name a material or a texture. */
    private static void assertValid(Server server, String dataset, String word) throws Exception {
        List<String> addresses =
                new ArrayList<>(server.json(dataset + "tileset.json?lod=4").findValuesAsText("uri"));
        addresses.add("export?format=glb&terrain=true");
        int naming = 0;
        for (String address : addresses) {
            byte[] glb = server.get(dataset + address).body();
            JsonNode issues = TileStandardsIT.gltfIssues(glb);
            assertThat(issues.get("numErrors").asInt())
                    .as(issues::toPrettyString)
                    .isZero();
            naming += new String(glb, StandardCharsets.ISO_8859_1).contains(word) ? 1 : 0;
        }
        assertThat(naming).isGreaterThan(1);
    }
}
