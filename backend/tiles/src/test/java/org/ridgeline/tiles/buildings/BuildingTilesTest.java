package org.ridgeline.tiles.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.tiles.Vectors.distance;
import static org.ridgeline.tiles.Vectors.dot;
import static org.ridgeline.tiles.Vectors.minus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.DecodedGlb;
import org.ridgeline.tiles.DecodedGlb.Vertex;
import org.ridgeline.tiles.globe.Georeference;

/** The place is 200 km from its UTM zone's middle, where the grid is turned 2.2° from north. */
class BuildingTilesTest {
    private static final double X = 300_000;
    private static final double Y = 5_700_000;
    private static final Georeference UTM = new Georeference(CoordinateSystem.parse("EPSG:25832"));
    private static final Terrain LEVEL = Terrain.level(new Envelope(X, X + 2000, Y, Y + 2000), Houses.GROUND);
    private static final Building HOUSE = Houses.gabled("house", X, Y);

    private static BuildingTiles tiles(Terrain terrain, Building... buildings) {
        return new BuildingTiles(CityModel.of(CoordinateSystem.parse(UTM.systemCode()), new Houses(List.of(buildings)))
                .withTerrain(terrain));
    }

    private static byte[] bytes(BuildingTiles tiles, int lod) {
        return tiles.tile(tiles.cells(ScaleLevel.FULL).get(0), Detail.fixed(lod))
                .orElseThrow();
    }

    private static DecodedGlb content(int lod, Building... buildings) throws IOException {
        return new DecodedGlb(bytes(tiles(LEVEL, buildings), lod));
    }

    private static void assertHasCorner(List<Vertex> corners, double... position) {
        assertThat(corners).anyMatch(corner -> distance(corner.position(), position) < 0.01);
    }

    @Test
    void meshoptimizer583CornersTwoKilometresApartLieWithinACentimetreOfWherePROJPutsThem() throws IOException {
        assertHasCorner(content(2, HOUSE).corners(), 3963319.838, 425215.476, 4962652.138);
        assertHasCorner(
                content(2, Houses.gabled("far", X + 1500, Y + 1500)).corners(), 3961955.382, 426517.231, 4963623.284);
    }

    @Test
    void eachLevelOfDetailHasItsMaterials() throws IOException {
        assertThat(content(0, HOUSE).corners()).extracting(Vertex::material).containsOnly("footprint");
        assertThat(content(1, HOUSE).corners()).extracting(Vertex::material).containsOnly("wall", "roof-flat");
        assertThat(content(2, HOUSE).corners()).extracting(Vertex::material).containsOnly("wall", "roof-terracotta");
    }

    @Test
    void trianglesAndNormalsFaceOutwards() throws IOException {
        double[] inside = UTM.position(X + 6, Y + 4, 107);
        List<Vertex> corners = content(2, HOUSE).corners();
        assertThat(corners).hasSizeGreaterThanOrEqualTo(3 * 14);
        for (int i = 0; i < corners.size(); i += 3) {
            double[] area = areaOf(corners, i);
            Vertex first = corners.get(i);
            assertThat(dot(first.normal(), area) / Rings.length(area)).isCloseTo(1, within(1e-4));
            assertThat(dot(first.normal(), minus(first.position(), inside))).isPositive();
        }
    }

    @Test
    void aCourtyardStaysOpen() throws IOException {
        Polygon ring = (Polygon) Houses.rectangle(X, Y, 30, 30).difference(Houses.rectangle(X + 10, Y + 10, 10, 10));
        Building block = Houses.of("block", Lod.LOD1_2, Extruder.extrude(RoofPlan.block(ring, Houses.GROUND, 115)));
        List<Vertex> roof = content(2, block).corners().stream()
                .filter(corner -> corner.material().equals("roof-flat"))
                .toList();
        double area = IntStream.range(0, roof.size() / 3)
                .mapToDouble(i -> Rings.length(areaOf(roof, 3 * i)))
                .sum();
        assertThat(area).isCloseTo(800, within(1.0));
    }

    @Test
    void linesFollowCreasesAndNotSeams() throws IOException {
        Polygon outline = Houses.rectangle(X, Y, 12, 8);
        Polygon slightlyBent = (Polygon) outline.union(Rings.FACTORY
                .createMultiPointFromCoords(new Coordinate[] {
                    new Coordinate(X, Y), new Coordinate(X + 6, Y - 0.1), new Coordinate(X + 12, Y)
                })
                .convexHull());
        Building bent = Houses.of("bent", Lod.LOD1_2, Extruder.extrude(RoofPlan.block(slightlyBent, 104, 110)));
        int eaves = 2 * 5;
        int wallCorners = 2 * 4;
        int wallFeet = 5;
        assertThat(content(1, bent).edgeCount()).isEqualTo(eaves + wallCorners + wallFeet);
    }

    @Test
    void eachBuildingHasItsFactsButNoneOfItsAttributes() throws IOException {
        Building bare = Houses.of("Öde \"7\"/2", Lod.LOD0, Houses.flat(Houses.rectangle(X + 20, Y, 5, 5)));
        BuildingTiles tiles = tiles(LEVEL, bare, HOUSE);
        byte[] bytes = bytes(tiles, 4);
        DecodedGlb tile = new DecodedGlb(bytes);
        assertThat(tile.texts("id")).containsExactly("house", "Öde \"7\"/2");
        assertThat(tile.texts("roof_type")).containsExactly("gable", "unknown");
        assertThat(List.of(tile.number("height", 0), tile.number("rmse", 0), tile.number("rmse", 1)))
                .containsExactly(9f, 0.05f, -9999f);
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("private person");
        assertThat(bytes(tiles(LEVEL, HOUSE, bare), 4)).isEqualTo(bytes);
    }

    @Test
    void aFootprintLiesOnASlope() throws IOException {
        BuildingTiles tiles = tiles(new GridTerrain(X, Y, 12, 2, 2, new float[] {104, 107, 104, 107}), HOUSE);
        List<Vertex> corners = new DecodedGlb(bytes(tiles, 0)).corners();
        assertHasCorner(corners, UTM.position(X, Y, 104.25));
        assertHasCorner(corners, UTM.position(X + 12, Y, 107.25));
    }

    private static double[] areaOf(List<Vertex> corners, int first) {
        double[] ring = new double[9];
        for (int i = 0; i < 3; i++) {
            System.arraycopy(corners.get(first + i).position(), 0, ring, 3 * i, 3);
        }
        return Rings.areaVector(List.of(ring));
    }
}
