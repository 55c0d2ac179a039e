package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.TestData;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.tiles.DecodedGlb;

/** The canals of Amsterdam, from their laser points to the triangles that are served at each scale. */
class TileScalesIT {
    private static final CoordinateSystem GRID = CoordinateSystem.parse("EPSG:7415");
    /** In metres: footprints that are further apart have a street or a canal between them. */
    private static final double NARROWEST_STREET = 4;

    private static final Map<String, Geometry> FOOTPRINTS = new HashMap<>();
    private static Server server;
    private static String dataset;

    @BeforeAll
    static void serveAmsterdam(@TempDir Path data) throws IOException, InterruptedException {
        Path site = TestData.path("lidar/amsterdam-canals").toAbsolutePath();
        server = new Server(data, site.toString(), "--crs", "EPSG:7415");
        for (JsonNode feature : new ObjectMapper()
                .readTree(site.resolve("footprints.geojson").toFile())
                .get("features")) {
            List<Coordinate> ring = new ArrayList<>();
            feature.at("/geometry/coordinates/0")
                    .forEach(c -> ring.add(
                            new Coordinate(c.get(0).asDouble(), c.get(1).asDouble())));
            FOOTPRINTS.put(
                    feature.at("/properties/id").asText(),
                    Rings.FACTORY.createPolygon(ring.toArray(Coordinate[]::new)));
        }
        dataset = "/api/v1/datasets/" + server.readyDataset().get("id").asText() + "/";
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    private static List<String> addresses(String query) throws IOException, InterruptedException {
        return server.json(dataset + "tileset.json?" + query).findValuesAsText("uri");
    }

    private static List<DecodedGlb.Vertex> corners(String query) throws IOException, InterruptedException {
        List<DecodedGlb.Vertex> corners = new ArrayList<>();
        for (String address : addresses(query)) {
            corners.addAll(new DecodedGlb(server.get(dataset + address).body()).corners());
        }
        return corners;
    }

    /** What the roofs of each thing in the tiles cover, on the national grid. */
    private static Map<String, Geometry> plans(int scale) throws IOException, InterruptedException {
        List<DecodedGlb.Vertex> corners = corners("scale=" + scale);
        Map<String, List<Geometry>> roofs = new TreeMap<>();
        for (int i = 0; i < corners.size(); i += 3) {
            Coordinate[] ring = IntStream.of(i, i + 1, i + 2, i)
                    .mapToObj(at -> onGrid(corners.get(at).position()))
                    .toArray(Coordinate[]::new);
            Polygon triangle = Rings.FACTORY.createPolygon(ring);
            if (corners.get(i).material().startsWith("roof") && triangle.getArea() > 1e-4) {
                roofs.computeIfAbsent(corners.get(i).building(), id -> new ArrayList<>())
                        .add(triangle);
            }
        }
        Map<String, Geometry> plans = new TreeMap<>();
        roofs.forEach((id, triangles) -> plans.put(id, OverlayNGRobust.union(triangles)));
        return plans;
    }

    private static Coordinate onGrid(double[] position) {
        double squash = Math.pow(Ellipsoid.POLAR_RADIUS / Ellipsoid.EQUATORIAL_RADIUS, 2);
        double latitude = Math.atan2(position[2], squash * Math.hypot(position[0], position[1]));
        // That is exact on the ellipsoid, and these roofs are some 60 m above it.
        latitude -= (1 - squash) * Math.sin(2 * latitude) / 2 * 60 / Ellipsoid.EQUATORIAL_RADIUS;
        double[] place = GRID.fromWgs84(Math.toDegrees(Math.atan2(position[1], position[0])), Math.toDegrees(latitude));
        return new Coordinate(place[0], place[1]);
    }

    @Test
    void trianglesFallAtLeastThreefoldAtEachStep() throws IOException, InterruptedException {
        int large = corners("scale=2000").size();
        int middle = corners("scale=10000").size();
        assertThat(large).isLessThan(corners("lod=2").size());
        assertThat(3 * middle).isLessThanOrEqualTo(large);
        assertThat(3 * corners("scale=50000").size()).isPositive().isLessThanOrEqualTo(middle);
    }

    @Test
    void atTheLargerScalesNothingSpansAStreetOrACanal() throws IOException, InterruptedException {
        Geometry grown = OverlayNGRobust.union(FOOTPRINTS.values().stream()
                .map(f -> f.buffer(NARROWEST_STREET / 2, 2))
                .toList());
        List<Geometry> blocks = IntStream.range(0, grown.getNumGeometries())
                .mapToObj(i ->
                        (Geometry) Rings.FACTORY.createPolygon(((Polygon) grown.getGeometryN(i)).getExteriorRing()))
                .toList();
        assertThat(blocks).hasSizeGreaterThan(30);
        // A block with a metre more around it: at most 3 m from its own footprints, and so short of the next block's.
        List<Geometry> grounds = blocks.stream().map(block -> block.buffer(1)).toList();
        for (int scale : new int[] {2000, 10_000}) {
            plans(scale)
                    .forEach((id, plan) -> assertThat(grounds.stream().anyMatch(ground -> ground.covers(plan)))
                            .as("%s keeps to its block at 1:%d", id, scale)
                            .isTrue());
        }
    }

    @Test
    void terracesCoverTheirBuildingsOnceAcrossTheBordersOfTiles() throws IOException, InterruptedException {
        assertThat(addresses("scale=5000")).hasSizeGreaterThan(2);
        Map<String, Geometry> plans = plans(5000);
        List<String> members = new ArrayList<>();
        for (String id : plans.keySet()) {
            server.json(dataset + "buildings/" + id + "/group?scale=5000")
                    .get("buildings")
                    .forEach(member -> members.add(member.asText()));
        }
        assertThat(members).doesNotHaveDuplicates().hasSizeGreaterThan(1000);
        Geometry drawn = OverlayNGRobust.union(plans.values());
        Geometry real =
                OverlayNGRobust.union(members.stream().map(FOOTPRINTS::get).toList());
        assertThat(OverlayNGRobust.overlay(real, drawn, OverlayNG.DIFFERENCE).getArea() / real.getArea())
                .as("uncovered")
                .isLessThan(0.03);
        assertThat(plans.values().stream().mapToDouble(Geometry::getArea).sum() / drawn.getArea())
                .as("doubled")
                .isLessThan(1.03);
    }

    @Test
    void aTileIsSentCompressedAlikeEachTimeAndNotAgainToOneWhoHasIt() throws IOException, InterruptedException {
        long bytes = 0;
        for (String address : addresses("lod=2")) {
            HttpResponse<byte[]> first = server.get(dataset + address, "Accept-Encoding", "gzip");
            HttpResponse<byte[]> again = server.get(dataset + address, "Accept-Encoding", "gzip");
            bytes += first.body().length;
            assertThat(again.body()).isEqualTo(first.body());
            for (String name : List.of("ETag", "Content-Encoding", "Content-Type", "Cache-Control", "Vary")) {
                assertThat(again.headers().allValues(name))
                        .hasSize(1)
                        .isEqualTo(first.headers().allValues(name));
            }
            String tag = first.headers().firstValue("ETag").orElseThrow();
            assertThat(server.get(dataset + address, "If-None-Match", tag).statusCode())
                    .isEqualTo(304);
        }
        assertThat(bytes).isLessThan(12L * corners("lod=2").size() / 3);
    }

    @Test
    void aCachedTileIsGoneAsSoonAsItsDatasetIsPrivate() throws IOException, InterruptedException {
        String tile = dataset + addresses("scale=50000").get(0);
        String settings = dataset.substring(0, dataset.length() - 1);
        assertThat(server.get(tile, "Accept-Encoding", "gzip").statusCode()).isEqualTo(200);
        server.change("PATCH", settings, "{\"published\": false}");
        try {
            assertThat(server.get(tile, "Accept-Encoding", "gzip").statusCode()).isEqualTo(404);
            assertThat(server.get(tile, "Accept-Encoding", "gzip").statusCode()).isEqualTo(404);
        } finally {
            server.change("PATCH", settings, "{\"published\": true}");
        }
    }

    @Test
    void scalesSnapToTheLadderAndNonsenseIsRefused() throws IOException, InterruptedException {
        assertThat(addresses("scale=1:12,000")).isEqualTo(addresses("scale=10000"));
        assertThat(server.get(dataset + "tileset.json?scale=large").statusCode())
                .isEqualTo(400);
        assertThat(server.get(dataset + "tiles/8/1/1.glb").statusCode()).isEqualTo(404);
    }
}
