package org.ridgeline.simulate.insar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.model.rays.RayTile;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.simulate.town.Town;

/** What a radar looks at: buildings and crowns on a terrain, whose edge goes on level. Safe for concurrent use. */
public final class Target {
    /** What a ray can meet besides a building, which is known by its place in the list. */
    static final int GROUND = -1;

    static final int CROWN = -2;

    /** In metres of open ground around the buildings. */
    private static final double MARGIN = 30;

    final Terrain terrain;
    final RayScene buildings;
    private final RayScene crowns;
    private final Heightfield ground;
    private final Bounds area;

    public Target(List<Building> model, List<Town.Tree> trees, Terrain given) {
        Envelope box = new Envelope();
        double top = Double.NEGATIVE_INFINITY;
        Map<Block, List<RayTile.Mesh>> shells = new TreeMap<>();
        for (int i = 0; i < model.size(); i++) {
            int number = i;
            box.expandToInclude(model.get(i).bounds().envelope());
            top = Math.max(top, model.get(i).bounds().maxZ());
            model.get(i)
                    .parts()
                    .forEach(part ->
                            part.finest().surfaces().forEach(surface -> add(shells, number, surface.triangles())));
        }
        Map<Block, List<RayTile.Mesh>> leaves = new TreeMap<>();
        for (Town.Tree tree : trees) {
            add(leaves, 0, tree.triangles());
            top = Math.max(top, tree.z() + tree.halfHeight());
        }
        buildings = new RayScene(shells.values().stream().map(RayTile::new).toList());
        crowns = new RayScene(leaves.values().stream().map(RayTile::new).toList());
        box.expandBy(MARGIN);
        terrain = extended(given, box);
        ground = Heightfield.of(terrain);
        area = new Bounds(
                box.getMinX(),
                box.getMinY(),
                terrain.bounds().minZ(),
                box.getMaxX(),
                box.getMaxY(),
                Math.max(top, terrain.bounds().maxZ()));
    }

    /** The box that every pass images. */
    public Bounds area() {
        return area;
    }

    /** A ray, and what it met. One thread uses it. */
    final class Probe {
        private final Ray ray = new Ray();
        double distance;
        int object;
        /** Of a building or the ground, facing either way. */
        double[] normal = {0, 0, 1};

        /** Along a unit vector; returns whether anything was met between two distances. */
        boolean cast(double[] from, double[] direction, double near, double far, boolean withCrowns) {
            ray.aim(from[0], from[1], from[2], direction[0], direction[1], direction[2], near, far);
            distance = Math.min(far, ground.hit(ray));
            object = GROUND;
            if (buildings.closestHit(ray.range(near, distance))) {
                distance = ray.distance();
                object = ray.object();
                normal = ray.normal();
            }
            if (withCrowns && crowns.closestHit(ray.range(near, distance))) {
                distance = ray.distance();
                object = CROWN;
            }
            if (object == GROUND && distance < far) {
                double x = from[0] + distance * direction[0];
                double y = from[1] + distance * direction[1];
                double east = terrain.heightAt(x - 0.5, y) - terrain.heightAt(x + 0.5, y);
                double north = terrain.heightAt(x, y - 0.5) - terrain.heightAt(x, y + 0.5);
                double length = Math.sqrt(1 + east * east + north * north);
                normal = new double[] {east / length, north / length, 1 / length};
            }
            return distance < far;
        }
    }

    private static void add(Map<Block, List<RayTile.Mesh>> meshes, int object, double[] triangles) {
        if (triangles.length > 0) {
            meshes.computeIfAbsent(Block.at(triangles[0], triangles[1]), block -> new ArrayList<>())
                    .add(new RayTile.Mesh(object, triangles));
        }
    }

    /** An oblique swath reaches beyond the box. */
    private static Terrain extended(Terrain given, Envelope box) {
        Envelope wide = box.copy();
        wide.expandBy(0.6 * Math.max(box.getWidth(), box.getHeight()) + 100);
        double cell = Math.max(2, Math.max(wide.getWidth(), wide.getHeight()) / 1000);
        int columns = (int) (wide.getWidth() / cell) + 2;
        int rows = (int) (wide.getHeight() / cell) + 2;
        float[] heights = new float[columns * rows];
        for (int i = 0; i < heights.length; i++) {
            int row = i / columns;
            heights[i] = (float) given.heightAt(wide.getMinX() + i % columns * cell, wide.getMinY() + row * cell);
        }
        return new GridTerrain(wide.getMinX(), wide.getMinY(), cell, columns, rows, heights);
    }
}
