package org.ridgeline.tiles.scatter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;

class ScatterTest {
    private static final Envelope ALL = new Envelope(-1000, 1000, -1000, 1000);

    @TempDir
    Path folder;

    private Scatter plant(String name, List<Tree> trees, Path... earlier) throws IOException {
        Trees writer = new Trees(folder.resolve(name), new Scatter(Layer.TREES, List.of(earlier)));
        trees.forEach(writer::add);
        writer.finish();
        return new Scatter(Layer.TREES, List.of(folder.resolve(name)));
    }

    @Test
    void everyTreeIsKeptAndTheLargestQuarterShowsFromFurtherAway() throws IOException {
        List<Tree> trees = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            trees.add(new Tree(-250 + 3.5 * i, 10, 1.5, 2, 5 + i, 3));
        }
        Scatter scatter = plant("a", trees);
        assertThat(Trees.layer(scatter).in(ALL)).containsExactlyInAnyOrderElementsOf(trees);
        assertThat(Trees.layer(scatter).in(new Envelope(-251, -249, 0, 20))).containsExactly(trees.get(0));
        assertThat(scatter.items(new Node(0, -1, 0))).hasSize(48).allMatch(tree -> Trees.height(tree.traits()) < 53);
        assertThat(scatter.items(new Node(1, -1, 0))).hasSize(12);
    }

    @Test
    void anAddedSheetLeavesOutTheTreesThatAreKnown() throws IOException {
        Tree other = new Tree(30, 10, 0, 2, 9, 3);
        plant("a", List.of(new Tree(10, 10, 0, 2, 9, 3)));
        Scatter added = plant("b", List.of(new Tree(10.5, 10, 0, 2, 9, 3), other), folder.resolve("a"));
        assertThat(Trees.layer(added).in(ALL)).containsExactly(other);
    }

    @Test
    void eachPointButNoiseIsInOneTileWithItsClassColourAndHeight() throws IOException {
        try (PointStore store = new PointStore(1 << 24)) {
            PointStore.Writer writer = store.writer(0);
            for (int row = -100; row < 100; row++) {
                for (int column = -100; column < 100; column++) {
                    writer.accept(column, row, 17, PointClass.BUILDING, 1, 1, 0xF800);
                }
            }
            writer.accept(0, 0, 900, PointClass.HIGH_NOISE, 1, 1);
            writer.flush();
            Points.write(store, Terrain.level(ALL, 5), folder, Progress.NONE);
        }
        Scatter scatter = new Scatter(Layer.POINTS, List.of(folder));
        List<Item> points = new ArrayList<>();
        scatter.forEachIn(ALL, points::add);
        assertThat(points).hasSize(40_000).allMatch(point -> point.traits() == 0xF800_0618 && point.z() == 17);
        assertThat(scatter.items(new Node(0, -1, -1)).size()).isBetween(2950, 3200);
    }
}
