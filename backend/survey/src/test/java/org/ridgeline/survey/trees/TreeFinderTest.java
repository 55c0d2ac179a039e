package org.ridgeline.survey.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.Land;

class TreeFinderTest {
    @Test
    void touchingCrownsAreTwoOneOnABlocksEdgeIsOneAndAPoleIsNone() {
        double[][] truth = {{20, 20, 5, 16}, {29, 21, 4.5, 13}, {256, 40, 6, 20}};
        Land land = new Land();
        for (double[] tree : truth) {
            land.tree(tree[0], tree[1], tree[2], tree[3]);
        }
        for (int i = 0; i < 20; i++) {
            land.points.add(60.5, 60.5, 0.5 * i, PointClass.HIGH_VEGETATION);
        }
        PointStore store = land.store(true);
        Terrain level = Terrain.level(store.bounds().envelope(), 0);

        List<Tree> trees = store.blocks().stream()
                .flatMap(block -> TreeFinder.in(block, store, level).stream())
                .toList();

        assertThat(trees).hasSize(3);
        for (double[] real : truth) {
            assertThat(trees).anySatisfy(tree -> {
                assertThat(Math.hypot(tree.x() - real[0], tree.y() - real[1])).isLessThan(1);
                assertThat(tree.radius()).isCloseTo(real[2], within(0.7));
                assertThat(tree.height()).isCloseTo(real[3], within(0.4));
            });
        }
    }
}
