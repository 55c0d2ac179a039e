package org.ridgeline.tiles.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.tiles.DecodedGlb;
import org.ridgeline.tiles.DecodedGlb.Vertex;

class FacadesTest {
    private static final double X = 500_010;
    private static final double Y = 5_700_110;

    /** Windows along the whole of each wall, on storeys of 3 m. */
    private static final class Everywhere implements WindowPlan.Storeys {
        @Override
        public WindowPlan.Purpose purpose() {
            return WindowPlan.Purpose.UNKNOWN;
        }

        @Override
        public double floor(int storey) {
            return Houses.GROUND + 3 * storey;
        }

        @Override
        public List<double[]> rows(Surface wall, int storey) {
            Bounds box = wall.bounds();
            return List.of(
                    wall.normal()[0] - wall.normal()[1] > 0
                            ? new double[] {box.minX(), box.minY(), 0, box.maxX(), box.maxY(), 0}
                            : new double[] {box.maxX(), box.maxY(), 0, box.minX(), box.minY(), 0});
        }
    }

    private static Building block(String id, double east, double depth, double height) {
        return Houses.of(
                id,
                Lod.LOD2_2,
                Extruder.extrude(RoofPlan.block(
                        Houses.rectangle(X + east, Y, 6, depth), Houses.GROUND, Houses.GROUND + height)));
    }

    private static CityModel city(Building... buildings) {
        return CityModel.of(CoordinateSystem.parse("EPSG:25832"), new Houses(List.of(buildings)));
    }

    private static BuildingTiles tiles(List<String> publicAttributes, Building... buildings) {
        WindowPlan plan = (building, terrain) -> Optional.of(new Everywhere());
        return new BuildingTiles(city(buildings), SharedCache.NONE, new Illustration(plan, publicAttributes));
    }

    private static byte[] tile(BuildingTiles tiles, ScaleLevel level) {
        return tiles.tile(tiles.cells(ScaleLevel.FULL).get(0), Detail.at(level)).orElseThrow();
    }

    /** Each wall's length in metres, its first storey with windows, and their count. */
    private static List<List<Integer>> walls(DecodedGlb tile, String building) {
        return tile.cornersOf(building).stream()
                .filter(corner -> corner.material().equals("wall"))
                .map(Vertex::notes)
                .map(notes -> List.of(notes.get(4) / 50, notes.get(5) % 128, notes.get(5) / 128))
                .distinct()
                .toList();
    }

    @Test
    void aPartyWallIsBlankAsFarAsTheNeighbourReaches() throws IOException {
        Building[] row = {block("tall", 0, 10, 15), block("low", 6, 10, 6), block("apart", 14, 10, 6)};
        DecodedGlb tile = new DecodedGlb(tile(tiles(List.of(), row), ScaleLevel.FULL));
        assertThat(walls(tile, "tall"))
                .containsExactlyInAnyOrder(List.of(6, 0, 5), List.of(10, 0, 5), List.of(10, 2, 3));
        assertThat(walls(tile, "low")).containsExactlyInAnyOrder(List.of(6, 0, 2), List.of(10, 0, 2), List.of(0, 0, 0));
        assertThat(walls(tile, "apart")).containsExactlyInAnyOrder(List.of(6, 0, 2), List.of(10, 0, 2));
        assertThat(tile.corners())
                .as("facades cost no geometry")
                .hasSameSizeAs(new DecodedGlb(tile(new BuildingTiles(city(row)), ScaleLevel.FULL)).corners());
    }

    @Test
    void theAgeShowsOnlyWhereItIsPublic() throws IOException {
        Building ageless = block("house", 0, 10, 9);
        Building young = new Building("house", Map.of("bouwjaar", 1998), ageless.parts(), null);
        assertThat(tile(tiles(List.of(), young), ScaleLevel.FULL))
                .isEqualTo(tile(tiles(List.of(), ageless), ScaleLevel.FULL));

        BuildingTiles open = tiles(List.of("bouwjaar"), young);
        Cell cell = open.cells(ScaleLevel.FULL).get(0);
        assertThat(open.version(cell)).isNotEqualTo(tiles(List.of(), young).version(cell));
        for (ScaleLevel level : List.of(ScaleLevel.FULL, ScaleLevel.BUILDINGS)) {
            assertThat(new DecodedGlb(tile(open, level)).corners())
                    .allMatch(corner -> corner.notes().get(0) == Style.MODERN.code("house"));
        }
    }
}
