package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.TestData;
import org.ridgeline.tiles.DecodedGlb;

/** What the server sends for Delft, judged by the official schema and validators, and by a client that is not Cesium. */
class TileStandardsIT {
    private static final String SCHEMAS = "https://schemas.invalid/";
    private static final String VALIDATE_INPUT = """
            require("gltf-validator")
              .validateBytes(new Uint8Array(require("fs").readFileSync(0)), { format: "glb" })
              .then((report) => console.log(JSON.stringify(report)));
            """;

    private static Schema schema;
    private static Server server;
    private static String dataset;

    @BeforeAll
    static void serveDelft(@TempDir Path data) throws IOException, InterruptedException {
        Path folder = TestData.path("schemas/3d-tiles");
        schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12,
                        registry -> registry.schemas((String address) -> read(folder, address)))
                .getSchema(SchemaLocation.of(SCHEMAS + "tileset.schema.json"));
        server = Delft.serve(data);
        dataset = "/api/v1/datasets/" + server.readyDataset().get("id").asText() + "/";
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?lod=0", "?lod=1", "?scale=2000"})
    void pg2b3dm84TheTilesetAndItsTilesAreValidAndHoldEveryBuilding(String query)
            throws IOException, InterruptedException {
        JsonNode tileset = server.json(dataset + "tileset.json" + query);
        assertThat(schema.validate(tileset)).isEmpty();
        assertThat(tileset.at("/asset/version").asText()).isEqualTo("1.1");

        Set<String> drawn = new HashSet<>();
        for (String address : tileset.findValuesAsText("uri")) {
            byte[] tile = server.get(dataset + address).body();
            JsonNode issues = gltfIssues(tile);
            assertThat(issues.get("numErrors").asInt())
                    .as(issues::toPrettyString)
                    .isZero();
            assertThat(issues.get("numWarnings").asInt())
                    .as(issues::toPrettyString)
                    .isZero();
            new DecodedGlb(tile).corners().forEach(corner -> drawn.add(corner.building()));
        }
        assertThat(drawn).hasSize(Delft.BUILDINGS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees/", "points/"})
    void treesAndPointsAreValid(String layer) throws IOException, InterruptedException {
        List<String> addresses = new ArrayList<>(List.of("tileset.json"));
        List<String> tiles = new ArrayList<>();
        while (!addresses.isEmpty()) {
            JsonNode tileset = server.json(dataset + layer + addresses.remove(0));
            assertThat(schema.validate(tileset)).isEmpty();
            tileset.findValuesAsText("uri").forEach(uri -> (uri.contains(".glb") ? tiles : addresses).add(uri));
        }
        assertThat(tiles).hasSizeGreaterThan(1);
        for (String address : List.of(tiles.get(0), tiles.get(tiles.size() - 1))) {
            JsonNode issues = gltfIssues(server.get(dataset + layer + address).body());
            assertThat(issues.get("numErrors").asInt()
                            + issues.get("numWarnings").asInt())
                    .as(issues::toPrettyString)
                    .isZero();
        }
        assertThat(server.get(dataset + layer + "0_0_0.glb").statusCode()).isEqualTo(404);
        assertThat(server.get(dataset + layer + "index").statusCode()).isEqualTo(404);
    }

    @Test
    void loadersGlFindsTheSameCityWithAndWithoutCompression() throws IOException, InterruptedException {
        List<JsonNode> loaded = new ArrayList<>();
        for (String line : Clients.run(
                        "load.js",
                        server.url(dataset + "tileset.json"),
                        server.url(dataset + "tileset.json?compression=none"),
                        server.url(dataset + "trees/tileset.json?compression=none"))
                .lines()
                .toList()) {
            loaded.add(new ObjectMapper().readTree(line));
        }

        assertThat(loaded.get(0).get("required")).isNotEmpty();
        assertThat(loaded.get(1).get("triangles")).isEqualTo(loaded.get(0).get("triangles"));
        for (int limit = 0; limit < 6; limit++) {
            double city = loaded.get(0).get("box").get(limit).asDouble();
            assertThat(loaded.get(1).get("box").get(limit).asDouble()).isCloseTo(city, within(0.001));
            assertThat(loaded.get(2).get("box").get(limit).asDouble())
                    .as("the trees")
                    .isCloseTo(city, within(100.0));
        }
        assertThat(loaded.subList(1, 3)).allSatisfy(plain -> {
            assertThat(plain.get("required")).isEmpty();
            assertThat(plain.get("triangles").asInt()).isGreaterThan(5000);
        });
    }

    @Test
    void aStaticTownIsValidShowsOnPlainHostingAndMayReadTheServer(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path model = Files.write(
                folder.resolve("delft.city.jsonl"),
                server.get(dataset + "export?ground=false").body());
        Path site = folder.resolve("site");
        Process tiles = new ProcessBuilder(
                        Archive.HOME.resolve("ridgeline").toString(),
                        "tiles",
                        model.toString(),
                        "--compression",
                        "none",
                        "-o",
                        site.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(tiles.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tiles.waitFor()).as(said).isZero();
        JsonNode report = new ObjectMapper()
                .readTree(
                        Clients.run("validate.js", site.resolve("tileset.json").toString()));
        assertThat(List.of(
                        report.get("numErrors").asInt(),
                        report.get("numWarnings").asInt()))
                .as(report::toPrettyString)
                .containsOnly(0);

        try (Hosting hosting = new Hosting(site);
                Chromium chromium = new Chromium()) {
            chromium.permit(hosting.url());
            Page page = chromium.newPage(server, 640, 420);
            new Viewer(page, hosting.url() + "index.html").picture("static-town");

            assertThat(page.locator("h1").innerText()).isEqualTo("delft");
            assertThat(hosting.served)
                    .anyMatch(name -> name.endsWith(".glb"))
                    .anyMatch(name -> name.endsWith(".terrain"));
            assertThat(hosting.missed).isEmpty();
            assertThat(Stream.of("tileset.json", "source")
                            .map(path -> page.evaluate(
                                    "url => fetch(url).then(answer => answer.status, () => 0)",
                                    server.url(dataset + path))))
                    .containsExactly(200, 0);
        }
    }

    @Test
    void bothValidatorsNoticeDamage() throws IOException, InterruptedException {
        JsonNode tileset = server.json(dataset + "tileset.json");
        byte[] tile = server.get(dataset + tileset.findValue("uri").asText()).body();
        assertThat(gltfIssues(Arrays.copyOf(tile, tile.length - 4))
                        .get("numErrors")
                        .asInt())
                .isPositive();
        ((ObjectNode) tileset.at("/root/boundingVolume")).putArray("region").add(0);
        assertThat(schema.validate(tileset)).isNotEmpty();
    }

    static JsonNode gltfIssues(byte[] tile) throws IOException, InterruptedException {
        Process node = new ProcessBuilder("node", "--input-type=commonjs", "--eval", VALIDATE_INPUT)
                .directory(Checkout.path("frontend").toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream input = node.getOutputStream()) {
            input.write(tile);
        }
        JsonNode report = new ObjectMapper().readTree(node.getInputStream());
        assertThat(node.waitFor()).as("the validator's exit code").isZero();
        return report.get("issues");
    }

    /** The schemas name each other by relative addresses, which all lead into the folder. */
    private static String read(Path folder, String address) {
        try {
            return address.startsWith(SCHEMAS)
                    ? Files.readString(folder.resolve(address.substring(SCHEMAS.length())))
                    : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
