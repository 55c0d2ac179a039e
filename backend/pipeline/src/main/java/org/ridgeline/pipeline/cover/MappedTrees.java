package org.ridgeline.pipeline.cover;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.terrain.Terrain;

/**
 * The trees of the maps among a cover's sources, standing on the terrain.
 *
 * @param surveyed tells the blocks that have trees from a survey or a model, and get none from a map
 */
public record MappedTrees(GroundCover sources, Terrain terrain, Predicate<Block> surveyed) implements CityLayer<Tree> {
    public static MappedTrees beside(CityLayer<Tree> others, GroundCover sources, Terrain terrain) {
        return new MappedTrees(
                sources, terrain, block -> !others.in(block.envelope(0)).isEmpty());
    }

    @Override
    public void forEach(@Nullable Envelope area, Consumer<Tree> sink) {
        Envelope land = terrain.bounds().envelope();
        Map<Block, Boolean> taken = new HashMap<>();
        sources.layer(Tree.class).forEach(area == null ? land : land.intersection(area), tree -> {
            if (!taken.computeIfAbsent(Block.at(tree.x(), tree.y()), surveyed::test)) {
                double ground = terrain.heightAt(tree.x(), tree.y());
                sink.accept(new Tree(tree.x(), tree.y(), ground, tree.trunk(), tree.height(), tree.radius()));
            }
        });
    }
}
