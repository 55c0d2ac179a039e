package org.ridgeline.pipeline.buildings;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.mesh.SurfaceMesh;

/**
 * Where a build puts each layer of a city. All are called on the thread that started the work, in this order. A layer
 * without a writer is not made, and the writer of a layer that the input lacks is not called.
 *
 * @param terrain called once the input has proved usable. A model's terrain is not known until its buildings are read, so
 *     this gets level ground at its place, and the {@link City} has the real one
 * @param preview gets the footprints that wait, and can use them until the last is reconstructed
 * @param ground gets what a survey or a model shows of the ground, from which its cover is built
 * @param points gets a survey's classified points, and the terrain under them
 * @param mesh gets a surface raster's mesh, while its tiles can still be made
 */
public record LayerWriters(
        BiConsumer<CoordinateSystem, Terrain> terrain,
        Consumer<PendingFootprints> preview,
        LayerWriter<Arrival> buildings,
        @Nullable Supplier<LayerWriter<Tree>> trees,
        @Nullable Supplier<CoverWork> ground,
        @Nullable BiConsumer<PointStore, Terrain> points,
        Consumer<SurfaceMesh> mesh) {

    /** For the buildings alone. */
    public static LayerWriters of(Consumer<Building> buildings) {
        return ofArrivals(arrival -> buildings.accept(arrival.building()));
    }

    public static LayerWriters ofArrivals(LayerWriter<Arrival> buildings) {
        return new LayerWriters((system, terrain) -> {}, pending -> {}, buildings, null, null, null, mesh -> {});
    }

    public LayerWriters withTerrain(BiConsumer<CoordinateSystem, Terrain> other) {
        return new LayerWriters(other, preview, buildings, trees, ground, points, mesh);
    }

    public LayerWriters withPreview(Consumer<PendingFootprints> other) {
        return new LayerWriters(terrain, other, buildings, trees, ground, points, mesh);
    }

    public LayerWriters withBuildings(LayerWriter<Arrival> other) {
        return new LayerWriters(terrain, preview, other, trees, ground, points, mesh);
    }

    public LayerWriters withTrees(@Nullable Supplier<LayerWriter<Tree>> other) {
        return new LayerWriters(terrain, preview, buildings, other, ground, points, mesh);
    }

    public LayerWriters withGround(@Nullable Supplier<CoverWork> other) {
        return new LayerWriters(terrain, preview, buildings, trees, other, points, mesh);
    }

    /** Writes a layer of trees, if they are wanted. */
    public void writeTrees(CityLayer<Tree> layer) {
        if (trees != null) {
            trees.get().write(layer);
        }
    }
}
