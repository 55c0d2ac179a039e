package org.ridgeline.tiles.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.tiles.Vectors.distance;
import static org.ridgeline.tiles.Vectors.dot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.formats.quantizedmesh.TileRange;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.tiles.DecodedTerrain;
import org.ridgeline.tiles.DecodedTerrain.Address;
import org.ridgeline.tiles.DecodedTerrain.Vertex;
import org.ridgeline.tiles.globe.Georeference;

class TerrainTilesTest {
    private static final CoordinateSystem UTM = CoordinateSystem.parse("EPSG:25832");
    private static final TerrainTiles TILES = around(UTM, 300_000, 5_700_000, TerrainTilesTest::hills);

    /** The grid's middle, and the geoid's height there, according to PROJ. */
    private static final double LONGITUDE = 6.12370823;

    private static final double LATITUDE = 51.41588359;
    private static final double GEOID = 44.644;

    /** A 400 m square whose heights are given by the offsets from its middle. */
    private static double hills(double x, double y) {
        return 110 + 9 * Math.sin(x / 40) * Math.cos(y / 55);
    }

    private static TerrainTiles around(CoordinateSystem system, double x, double y, DoubleBinaryOperator shape) {
        float[] heights = new float[401 * 401];
        for (int row = 0; row <= 400; row++) {
            for (int column = 0; column <= 400; column++) {
                heights[401 * row + column] = (float) shape.applyAsDouble(column - 200, row - 200);
            }
        }
        return new TerrainTiles(new GridTerrain(x - 200, y - 200, 1, 401, 401, heights), new Georeference(system));
    }

    private static DecodedTerrain decode(int level, int x, int y) {
        return new DecodedTerrain(TILES.tile(level, x, y).orElseThrow());
    }

    @Test
    void theMeshFollowsTheGroundAtItsHeightOnTheGlobe() {
        Random random = new Random(5);
        for (int i = 0; i < 25; i++) {
            double x = i == 0 ? 0 : random.nextDouble(-190, 190);
            double y = i == 0 ? 0 : random.nextDouble(-190, 190);
            double[] place = i == 0 ? new double[] {LONGITUDE, LATITUDE} : UTM.toWgs84(300_000 + x, 5_700_000 + y);
            Address at = Address.of(18, place[0], place[1]);
            assertThat(decode(18, at.x(), at.y()).heightAt(at.u(), at.v()))
                    .isCloseTo(hills(x, y) + GEOID, within(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 14, 16, 18})
    void neighboursMeetWithoutACrack(int level) {
        Address at = Address.of(level, LONGITUDE, LATITUDE);
        int x = at.x() & ~1;
        int y = at.y() & ~1;
        assertMeet(decode(level, x, y).side(2), decode(level, x + 1, y).side(0));
        assertMeet(decode(level, x, y).side(3), decode(level, x, y + 1).side(1));
    }

    private static void assertMeet(List<Vertex> one, List<Vertex> other) {
        assertThat(one).hasSize(65).hasSameSizeAs(other);
        for (int i = 0; i < one.size(); i++) {
            assertThat(one.get(i).height()).isCloseTo(other.get(i).height(), within(0.005));
        }
    }

    @Test
    void everyListedTileExistsAndHasAListedParent() throws IOException {
        JsonNode available =
                new ObjectMapper().readTree(TILES.layer("{z}/{x}/{y}")).get("available");
        assertThat(available).hasSize(19);
        for (int level = 0; level < available.size(); level++) {
            TileRange range =
                    new ObjectMapper().treeToValue(available.get(level).get(0), TileRange.class);
            assertThat(TILES.tile(level, range.startX(), range.startY())).isPresent();
            assertThat(TILES.tile(level, range.endX(), range.endY())).isPresent();
            assertThat(TILES.tile(Math.max(0, level - 1), range.endX() / 2, range.endY() / 2))
                    .isPresent();
            assertThat(TILES.tile(level, range.endX() + 1, range.endY())).isEmpty();
        }
        assertThat(TILES.tile(19, 0, 0)).isEmpty();
        assertThat(TILES.tile(-1, 0, 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 18})
    void theHeaderEnclosesTheTile(int level) {
        Address at = Address.of(level, LONGITUDE, LATITUDE);
        TerrainTile tile = new TerrainTile(level, at.x(), at.y());
        DecodedTerrain decoded = decode(level, at.x(), at.y());
        double[] header = decoded.culling();
        double furthest = decoded.vertices().stream()
                .map(v -> Ellipsoid.position(tile.longitude(v.u()), tile.latitude(v.v()), v.height()))
                .mapToDouble(position -> distance(position, header))
                .max()
                .orElseThrow();
        assertThat(header[3]).isCloseTo(furthest, within(furthest * 1e-4));
        double[] horizonPoint = {header[4], header[5], header[6]};
        assertThat(Math.sqrt(dot(horizonPoint, horizonPoint))).isFinite().isGreaterThan(1);
        assertThat(dot(horizonPoint, header)).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32632, 9, 51.4", "EPSG:32756, 153, -33.9"})
    void normalsLeanAwayFromTheRise(String code, double longitude, double latitude) {
        CoordinateSystem system = CoordinateSystem.parse(code);
        double[] middle = system.fromWgs84(longitude, latitude);
        Address at = Address.of(18, longitude, latitude);
        byte[] tile = around(system, middle[0], middle[1], (x, y) -> 0.75 * x)
                .tile(18, at.x(), at.y())
                .orElseThrow();
        assertThat(new DecodedTerrain(tile).normal(7))
                .containsExactly(Ellipsoid.direction(longitude, latitude, -0.6, 0, 0.8), within(0.02));
    }

    @Test
    void coverageWrapsAroundTheAntimeridian() {
        assertThat(Coverage.of(new Bounds(179.9, -17, 0, 180.1, -16.9, 0), 3))
                .containsExactly(new TileRange(0, 2, 1, 3), new TileRange(14, 2, 15, 3));
    }
}
