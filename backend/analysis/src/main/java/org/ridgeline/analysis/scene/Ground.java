package org.ridgeline.analysis.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Heightfield;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

/** The terrain, and beyond its edge a wider, coarse one. Ground that is only assumed gives heights but stops no ray. */
public final class Ground {
    private static final int ASSUMED_NODES = 96;
    private static final int PROBES = 24;
    private static final int MOST_BASES = 3000;

    private final Terrain terrain;
    private final @Nullable Heightfield near;
    private final @Nullable Heightfield wide;

    private Ground(Terrain terrain, @Nullable Heightfield near, @Nullable Heightfield wide) {
        this.terrain = terrain;
        this.near = near;
        this.wide = wide;
    }

    public static Ground of(Terrain terrain) {
        Heightfield field = Heightfield.of(terrain);
        return new Ground(field.terrain(), field, null);
    }

    /** A surface through the buildings' bases, weighted by inverse distance. */
    static Ground assumed(List<Bounds> buildings) {
        Bounds all = buildings.stream().reduce(Bounds::union).orElse(new Bounds(0, 0, 0, 0, 0, 0));
        double cell = Math.max(5, all.envelope().maxExtent() / (ASSUMED_NODES - 1));
        int columns = (int) (all.envelope().getWidth() / cell) + 2;
        int rows = (int) (all.envelope().getHeight() / cell) + 2;
        float[] heights = new float[columns * rows];
        for (int node = 0; node < heights.length && !buildings.isEmpty(); node++) {
            int row = node / columns;
            double sum = 0;
            double weights = 0;
            for (int i = 0; i < buildings.size(); i += buildings.size() / MOST_BASES + 1) {
                Bounds box = buildings.get(i);
                double dx = all.minX() + (node % columns) * cell - box.centreX();
                double dy = all.minY() + row * cell - box.centreY();
                double squared = dx * dx + dy * dy + 25;
                sum += box.minZ() / (squared * squared);
                weights += 1 / (squared * squared);
            }
            heights[node] = (float) (sum / weights);
        }
        return new Ground(new GridTerrain(all.minX(), all.minY(), cell, columns, rows, heights), null, null);
    }

    public Ground withHorizon(Terrain coarse) {
        return new Ground(terrain, near, Heightfield.of(coarse));
    }

    Ground stoppingNoRay() {
        return new Ground(terrain, null, null);
    }

    public boolean isAssumed() {
        return near == null;
    }

    public boolean hasHorizon() {
        return wide != null;
    }

    /** The box around the terrain, without the wider one. */
    public Bounds bounds() {
        return terrain.bounds();
    }

    /** The box around both terrains. */
    public Bounds reach() {
        return wide == null ? bounds() : bounds().union(wide.terrain().bounds());
    }

    public double heightAt(double x, double y) {
        return wide == null || bounds().envelope().contains(x, y)
                ? terrain.heightAt(x, y)
                : wide.terrain().heightAt(x, y);
    }

    /** The terrain's nodes around an area, or an overview's where a side would have far more than so many. */
    public GridTerrain window(Envelope area, int mostNodes) {
        double side = area.intersection(bounds().envelope()).maxExtent();
        return terrain.window(area, side <= mostNodes * terrain.cellSize() ? 0 : 2 * side / mostNodes);
    }

    /** About the least elevation in a box. */
    public double lowestIn(Envelope box) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int row = 0; row <= PROBES; row++) {
            for (int column = 0; column <= PROBES; column++) {
                lowest = Math.min(
                        lowest,
                        heightAt(
                                box.getMinX() + box.getWidth() * column / PROBES,
                                box.getMinY() + box.getHeight() * row / PROBES));
            }
        }
        return lowest;
    }

    /** A rise per metre above which no ray from a place meets the ground. */
    double clearSlope(double x, double y, double z) {
        double slope = near == null ? 0 : near.clearSlope(x, y, z);
        if (wide != null) {
            Bounds box = bounds();
            double inside =
                    Math.min(Math.min(x - box.minX(), box.maxX() - x), Math.min(y - box.minY(), box.maxY() - y));
            double rise = Math.max(0, wide.terrain().bounds().maxZ() - z);
            slope = Math.max(slope, inside > 0 ? rise / inside : wide.clearSlope(x, y, z));
        }
        return slope;
    }

    /** Where, from {@code from} to {@code to} along it, a line first lies under the ground, or infinity. */
    double hit(Ray ray, double x, double y, double z, double dx, double dy, double dz, double from, double to) {
        ray.aim(x, y, z, dx, dy, dz, from, to);
        double hit = near == null ? Double.POSITIVE_INFINITY : near.hit(ray);
        if (wide == null) {
            return hit;
        }
        Bounds box = bounds();
        double perX = Math.abs(dx) < 1e-25 ? 1e25 : 1 / dx;
        double perY = Math.abs(dy) < 1e-25 ? 1e25 : 1 / dy;
        double enter = Math.max(
                ((perX < 0 ? box.maxX() : box.minX()) - x) * perX, ((perY < 0 ? box.maxY() : box.minY()) - y) * perY);
        double leave = Math.min(
                ((perX < 0 ? box.minX() : box.maxX()) - x) * perX, ((perY < 0 ? box.minY() : box.maxY()) - y) * perY);
        if (enter >= leave) {
            return wide.hit(ray);
        }
        hit = Math.min(hit, wide.hit(ray.range(from, Math.min(to, enter))));
        return Math.min(hit, wide.hit(ray.range(Math.max(from, leave), to)));
    }
}
