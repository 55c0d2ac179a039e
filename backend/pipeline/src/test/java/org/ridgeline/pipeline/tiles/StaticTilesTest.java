package org.ridgeline.pipeline.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.pipeline.tasks.Tasks;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;

class StaticTilesTest {
    private static final double X = 390_000;
    private static final double Y = 5_820_000;

    @Test
    void aWorkerLaysAFootprintOnTheTerrainAsThisProcessDoes() {
        Surface ground = new Surface(
                SurfaceType.GROUND, List.of(new double[] {X, Y, 30, X, Y + 40, 30, X + 40, Y + 40, 30, X + 40, Y, 30}));
        Building plot = new Building(
                "plot",
                Map.of(),
                List.of(new BuildingPart(Map.of(Lod.LOD0, new Shape(false, List.of(ground))), null)),
                null);
        float[] heights = new float[300 * 300];
        for (int at = 0; at < heights.length; at++) {
            heights[at] = 28 + at % 7 * 0.5f;
        }
        CityModel.Layers level = CityModel.of(CoordinateSystem.parse("EPSG:25833"), BuildingLayer.of(List.of(plot)));
        CityModel city = level.withTerrain(new GridTerrain(X - 100.5, Y - 100.5, 1, 300, 300, heights));
        BuildingTiles tiles = new BuildingTiles(city);
        Cell cell = tiles.cells(ScaleLevel.FULL).get(0);
        Detail full = Detail.at(ScaleLevel.FULL);
        assertThat(Tasks.work(TileTask.pack(city, ScaleLevel.FULL, cell, List.of(plot), List.of())))
                .isEqualTo(tiles.tile(cell, full).orElseThrow())
                .isNotEqualTo(new BuildingTiles(level).tile(cell, full).orElseThrow());
    }
}
