package org.ridgeline.tiles.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.tiles.Vectors.distance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.DecodedGlb;
import org.ridgeline.tiles.globe.Georeference;

class HierarchyTest {
    /** A corner of cells of every size. */
    private static final double X = 73 * 4096;

    private static final double Y = 1392 * 4096;
    private static final Georeference UTM = new Georeference(CoordinateSystem.parse("EPSG:25832"));
    private static final Terrain LEVEL = Terrain.level(new Envelope(X, X + 2000, Y, Y + 2000), Houses.GROUND);

    /** The rungs of a town that is 2.3 km long. */
    private static final List<ScaleLevel> TOWN = ScaleLevel.ladder().subList(0, 6);

    private static final TileUrls LINKS = new TileUrls() {
        @Override
        public String tile(Cell cell, Detail detail, String version) {
            return cell.path() + "/" + detail.scaleLevel() + "/" + version;
        }

        @Override
        public String subtree(Cell cell, String version) {
            return cell.path() + "/subtree";
        }
    };

    private static BuildingTiles tiles(List<Building> buildings) {
        return new BuildingTiles(CityModel.of(CoordinateSystem.parse(UTM.systemCode()), new Houses(buildings))
                .withTerrain(LEVEL));
    }

    private static SharedCache cacheIn(Map<String, byte[]> kept) {
        return (key, maker) -> {
            byte[] bytes = kept.containsKey(key) ? kept.get(key) : maker.get();
            kept.put(key, bytes);
            return bytes;
        };
    }

    /** Terraces of eight, which cross the borders of cells; their fronts are staggered. */
    private static List<Building> town(int count, int spacing) {
        return IntStream.range(0, count)
                .mapToObj(i -> Houses.gabled("b" + i, X - 46 + 12 * (i % 8) + spacing * (i >> 3), Y + 20 + i % 3))
                .toList();
    }

    private static JsonNode root(byte[] tileset) throws IOException {
        return new ObjectMapper().readTree(tileset).get("root");
    }

    private static Cell cell(String address) {
        String[] path = address.split("/", -1);
        return new Cell(Integer.parseInt(path[0]), Long.parseLong(path[1]), Long.parseLong(path[2]));
    }

    private static ScaleLevel scaleLevel(String address) {
        return ScaleLevel.valueOf(address.split("/", -1)[3]);
    }

    /** Checks a tile and all below it, and returns the buildings that it stands for. */
    private static List<String> walk(BuildingTiles tiles, JsonNode tile, Map<String, Building> byId)
            throws IOException {
        List<String> below = new ArrayList<>();
        for (JsonNode child : tile.path("children")) {
            assertThat(child.get("geometricError").asDouble())
                    .isLessThan(tile.get("geometricError").asDouble());
            below.addAll(walk(tiles, child, byId));
        }
        if (!tile.has("content")) {
            return below;
        }
        String address = tile.at("/content/uri").asText();
        assertThat(tile.get("geometricError").asDouble())
                .isEqualTo(scaleLevel(address).distance());
        DecodedGlb content = new DecodedGlb(
                tiles.tile(cell(address), Detail.at(scaleLevel(address))).orElseThrow());
        content.corners().forEach(corner -> assertInside(tile.at("/boundingVolume/region"), corner.position()));
        List<String> shown = content.texts("id").stream()
                .flatMap(id -> tiles.group(byId.get(id), scaleLevel(address)).members().stream())
                .toList();
        if (tile.has("children")) {
            assertThat(shown).containsExactlyInAnyOrderElementsOf(below);
        }
        return shown;
    }

    @Test
    void everyTileLiesInItsRegionAndStandsForExactlyTheBuildingsOfItsChildren() throws IOException {
        List<Building> town = town(128, 150);
        BuildingTiles tiles = tiles(town);
        byte[] tileset = tiles.tileset(null, LINKS);
        Map<String, Building> byId = town.stream().collect(Collectors.toMap(Building::id, b -> b));
        assertThat(walk(tiles, root(tileset), byId)).containsExactlyInAnyOrderElementsOf(byId.keySet());
        assertThat(root(tileset).findValuesAsText("uri").stream().map(HierarchyTest::scaleLevel))
                .containsAll(TOWN);
        assertThat(tiles.tile(new Cell(9, 1, 1), Detail.at(ScaleLevel.TERRACES)))
                .isEmpty();
        assertThat(tiles.tile(tiles.cells(ScaleLevel.DISTRICTS).get(0), Detail.fixed(2)))
                .isEmpty();
    }

    @Test
    void aFixedScaleListsThatLevelAloneHoweverSmallTheTown() throws IOException {
        BuildingTiles tiles = tiles(town(8, 0));
        for (ScaleLevel scaleLevel : ScaleLevel.values()) {
            byte[] tileset = tiles.tileset(Detail.at(scaleLevel), LINKS);
            assertThat(new ObjectMapper().readTree(tileset).at("/extras/scale").asInt())
                    .isEqualTo(scaleLevel.denominator());
            assertThat(root(tileset).findValuesAsText("uri"))
                    .hasSize(scaleLevel.cellLevel() <= 12 ? 2 : 1)
                    .allMatch(address -> scaleLevel(address) == scaleLevel);
        }
    }

    @Test
    void scalesSnapToTheLadder() {
        assertThat(DoubleStream.of(1, 1400, 1500, 7000, 7100, 1e9)
                        .mapToObj(s -> ScaleLevel.nearest(s).denominator()))
                .containsExactly(1000, 1000, 2000, 5000, 10_000, 1_000_000);
        assertThat(DoubleStream.iterate(1000, scale -> scale < 1.5e6, scale -> 1.01 * scale))
                .allMatch(
                        scale -> Math.abs(Math.log(ScaleLevel.nearest(scale).denominator() / scale)) <= Math.log(1.5));
    }

    @Test
    void aLargeCityIsLeftToTilesetsOfItsParts() throws IOException {
        BuildingTiles tiles = tiles(IntStream.range(0, 300)
                .mapToObj(i -> Houses.gabled("b" + i, X + 300 * (i % 20), Y + 300 * (i / 20)))
                .toList());
        List<String> leaves = new ArrayList<>();
        for (String address : root(tiles.tileset(null, LINKS)).findValuesAsText("uri")) {
            if (!address.endsWith("subtree")) {
                assertThat(scaleLevel(address)).isEqualTo(ScaleLevel.CITY);
                continue;
            }
            root(tiles.subtree(cell(address), null, LINKS).orElseThrow()).findValuesAsText("uri").stream()
                    .filter(tile -> scaleLevel(tile) == ScaleLevel.FULL)
                    .forEach(leaves::add);
        }
        assertThat(leaves).hasSize(300).doesNotHaveDuplicates();
    }

    @Test
    void aLargeCityOpensFromTheTilesAroundItsMiddleWhichAreKept() {
        Map<String, byte[]> kept = new HashMap<>();
        BuildingTiles tiles = new BuildingTiles(
                CityModel.of(
                        CoordinateSystem.parse(UTM.systemCode()),
                        new Houses(IntStream.range(0, 400)
                                .mapToObj(i -> Houses.gabled("b" + i, X + 300 * (i % 20), Y + 300 * (i / 20)))
                                .toList())),
                cacheIn(kept));
        assertThat(tiles.opening().keySet())
                .containsExactlyElementsOf(ScaleLevel.ladder().subList(2, 7));
        Cell middle = Cell.containing(X + 2850, Y + 2850, ScaleLevel.TERRACES.cellLevel());
        Cell corner = Cell.containing(X + 10, Y + 10, ScaleLevel.TERRACES.cellLevel());
        assertThat(tiles.opening().get(ScaleLevel.TERRACES)).startsWith(middle).doesNotContain(corner);

        assertThat(tiles.tile(corner, Detail.at(ScaleLevel.TERRACES))).isPresent();
        byte[] tile = tiles.tile(middle, Detail.at(ScaleLevel.TERRACES)).orElseThrow();
        assertThat(kept.keySet().stream()
                        .filter(key -> key.startsWith("opening/"))
                        .map(kept::get))
                .containsExactly(tile);
    }

    @Test
    void anEditChangesOneTileAtEachScaleAndNoOther() throws IOException {
        List<Building> town = new ArrayList<>(town(128, 150));
        List<String> before = root(tiles(town).tileset(null, LINKS)).findValuesAsText("uri");
        Building old = town.get(77);
        town.set(77, new Building(old.id(), Map.of(), old.parts(), null));
        Collections.reverse(town);
        List<String> changed = root(tiles(town).tileset(null, LINKS)).findValuesAsText("uri");
        changed.removeAll(before);
        assertThat(changed.stream().map(HierarchyTest::scaleLevel)).containsExactlyInAnyOrderElementsOf(TOWN);
    }

    @Test
    void builtUpAreasOfOrdinaryHousesNeedOnlyTheIndex() {
        Houses houses = new Houses(town(128, 150));
        BuildingTiles tiles =
                new BuildingTiles(CityModel.of(CoordinateSystem.parse(UTM.systemCode()), new BuildingLayer() {
                    @Override
                    public List<Entry> index() {
                        return houses.index();
                    }

                    @Override
                    public List<Building> load(List<Entry> entries) {
                        assertThat(entries).isEmpty();
                        return List.of();
                    }
                }));
        assertThat(tiles.cells(ScaleLevel.DISTRICTS))
                .hasSize(3)
                .allSatisfy(cell -> assertThat(new DecodedGlb(tiles.tile(cell, Detail.at(ScaleLevel.DISTRICTS))
                                        .orElseThrow())
                                .corners())
                        .isNotEmpty());
    }

    @Test
    void aSharedCacheChangesNoByte() {
        Map<String, byte[]> kept = new HashMap<>();
        List<Building> town = town(64, 150);
        BuildingTiles remembering = new BuildingTiles(
                CityModel.of(CoordinateSystem.parse(UTM.systemCode()), new Houses(town))
                        .withTerrain(LEVEL),
                cacheIn(kept));
        for (ScaleLevel scaleLevel : List.of(ScaleLevel.TERRACES, ScaleLevel.STREETS, ScaleLevel.TERRACES)) {
            Cell cell = remembering.cells(scaleLevel).get(1);
            assertThat(remembering.tile(cell, Detail.at(scaleLevel)).orElseThrow())
                    .isEqualTo(tiles(town).tile(cell, Detail.at(scaleLevel)).orElseThrow());
        }
        assertThat(kept).isNotEmpty();
    }

    @Test
    void aDatasetWithoutGeometryListsNoTile() throws IOException {
        assertThat(root(tiles(List.of()).tileset(null, LINKS)).findValues("uri"))
                .isEmpty();
    }

    private static void assertInside(JsonNode region, double[] position) {
        double squash = Math.pow(Ellipsoid.POLAR_RADIUS / Ellipsoid.EQUATORIAL_RADIUS, 2);
        double longitude = Math.atan2(position[1], position[0]);
        // Exact on the ellipsoid, and half a metre too far north at this height: correct once.
        double latitude = Math.atan2(position[2], squash * Math.hypot(position[0], position[1]));
        double height = distance(position, Ellipsoid.position(Math.toDegrees(longitude), Math.toDegrees(latitude), 0));
        latitude -= (1 - squash) * Math.sin(2 * latitude) / 2 * height / Ellipsoid.EQUATORIAL_RADIUS;
        assertThat(longitude).isBetween(region.get(0).asDouble(), region.get(2).asDouble());
        assertThat(latitude).isBetween(region.get(1).asDouble(), region.get(3).asDouble());
        assertThat(height).isBetween(region.get(4).asDouble(), region.get(5).asDouble());
    }
}
