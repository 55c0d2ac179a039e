package org.ridgeline.pipeline.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.survey.classes.Foliage;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.survey.trees.TreeFinder;

/** Each scene has level ground, and a house of 10 by 10 m in the building class, with its corner at (5, 5). */
class FoliageTest {
    private static final int PULSES = 8 * 40 * 40;
    private static final Block BLOCK = Block.at(0, 0);

    private final Random random = new Random(1);
    private final PointStore store = new PointStore(Long.MAX_VALUE);
    private final PointStore.Writer writer = store.writer(0);

    @AfterEach
    void close() {
        store.close();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.2})
    void aCrownIsATreeHoweverManyPulsesItLetsThrough(double share) {
        scan((x, y) -> {
            double off = Math.hypot(x - 28, y - 28);
            if (off < 5) {
                boolean pierced = random.nextDouble() < share;
                double z = 14 - 0.2 * off * off - 2 * random.nextDouble();
                writer.accept(x, y, z, PointClass.OTHER, 1, pierced ? 2 : 1);
                if (pierced) {
                    writer.accept(x, y, 0, PointClass.GROUND, 2, 2);
                }
            }
            return off < 5;
        });
        assertThat(trees()).singleElement().satisfies(tree -> {
            assertThat(Math.hypot(tree.x() - 28, tree.y() - 28)).isLessThan(0.5);
            assertThat(tree.height()).isCloseTo(14, within(0.5));
            assertThat(tree.radius()).isCloseTo(5, within(0.7));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {PointClass.OTHER, PointClass.HIGH_VEGETATION})
    void aRoofInAnotherClassIsNoTree(int pointClass) {
        scan((x, y) -> {
            double inside = Math.min(Math.min(x - 23.5, 33.5 - x), Math.min(y - 23.5, 33.5 - y));
            if (inside > 0) {
                writer.accept(x, y, 6 + 0.02 * random.nextGaussian(), pointClass, 1, inside < 0.3 ? 2 : 1);
            }
            return inside > 0;
        });
        assertThat(trees()).isEmpty();
        PointCloud found = leaves(terrain());
        assertThat(IntStream.range(0, found.size()).map(found::pointClass))
                .hasSizeGreaterThan(700)
                .containsOnly(PointClass.BUILDING);
    }

    @Test
    void unclassifiedWallsAndCarsAreNoTrees() {
        scan((x, y) -> {
            boolean wall = x > 15 && x < 15.4 && y > 5 && y < 15;
            boolean cars = x > 20 && y > 20;
            if (wall || cars) {
                writer.accept(x, y, wall ? 4 + 4 * random.nextDouble() : 1.5, PointClass.OTHER, 1, 1);
            }
            return wall || cars;
        });
        assertThat(leaves(terrain()).size()).isZero();
    }

    private interface Thing {
        /** Writes a pulse's echoes, or returns false if it misses. */
        boolean hit(double x, double y);
    }

    private void scan(Thing thing) {
        for (int i = 0; i < PULSES; i++) {
            double x = 40 * random.nextDouble();
            double y = 40 * random.nextDouble();
            boolean house = x > 5 && x < 15 && y > 5 && y < 15;
            if (house || !thing.hit(x, y)) {
                writer.accept(x, y, house ? 9 : 0, house ? PointClass.BUILDING : PointClass.GROUND, 1, 1);
            }
        }
        writer.flush();
    }

    private Terrain terrain() {
        return Ground.near(store, store.bounds().envelope());
    }

    private PointCloud leaves(Terrain terrain) {
        return Foliage.in(BLOCK, new Classifier(store, ClassModels.read(null)), terrain);
    }

    private List<Tree> trees() {
        Terrain terrain = terrain();
        try (PointStore green = new PointStore(Long.MAX_VALUE)) {
            PointStore.Writer sink = green.writer(0);
            leaves(terrain).forEach(sink);
            sink.flush();
            return TreeFinder.in(BLOCK, green, terrain);
        }
    }
}
