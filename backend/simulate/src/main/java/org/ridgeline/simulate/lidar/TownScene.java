package org.ridgeline.simulate.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.simulate.town.Town;

/** A town as triangles, whose object numbers are point classes. */
final class TownScene {

    private final Map<Block, List<RayTile.Mesh>> meshes = new TreeMap<>();

    private TownScene() {}

    static RayScene of(Town town) {
        TownScene scene = new TownScene();
        scene.addGround(town);
        for (Building building : town.buildings()) {
            building.parts().stream()
                    .flatMap(part -> part.finest().surfaces().stream())
                    .forEach(surface -> scene.add(PointClass.BUILDING, surface.triangles()));
        }
        town.trees().forEach(tree -> scene.add(PointClass.HIGH_VEGETATION, tree.triangles()));
        return new RayScene(scene.meshes.values().stream().map(RayTile::new).toList());
    }

    private void add(int pointClass, double[] triangles) {
        if (triangles.length > 0) {
            meshes.computeIfAbsent(Block.at(triangles[0], triangles[1]), block -> new ArrayList<>())
                    .add(new RayTile.Mesh(pointClass, triangles));
        }
    }

    private void addQuad(int pointClass, double[] a, double[] b, double[] c, double[] d) {
        double[][] corners = {a, b, c, a, c, d};
        double[] triangles = new double[18];
        for (int i = 0; i < corners.length; i++) {
            System.arraycopy(corners[i], 0, triangles, 3 * i, 3);
        }
        add(pointClass, triangles);
    }

    private void addGround(Town town) {
        GridTerrain terrain = town.terrain();
        IndexedPointInAreaLocator river = new IndexedPointInAreaLocator(town.river());
        double half = terrain.cellSize() / 2;
        for (int row = 1; row < terrain.rows(); row++) {
            for (int column = 1; column < terrain.columns(); column++) {
                double[] corner = node(terrain, column - 1, row - 1);
                boolean wet = river.locate(new Coordinate(corner[0] + half, corner[1] + half)) == Location.INTERIOR;
                addQuad(
                        wet ? PointClass.WATER : PointClass.GROUND,
                        corner,
                        node(terrain, column, row - 1),
                        node(terrain, column, row),
                        node(terrain, column - 1, row));
            }
        }
    }

    private static double[] node(GridTerrain terrain, int column, int row) {
        return new double[] {
            terrain.bounds().minX() + column * terrain.cellSize(),
            terrain.bounds().minY() + row * terrain.cellSize(),
            terrain.node(column, row)
        };
    }
}
