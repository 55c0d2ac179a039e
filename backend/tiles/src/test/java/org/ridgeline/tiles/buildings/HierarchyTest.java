package org.ridgeline.tiles.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.buildings.BuildingSource.Entry;
import org.ridgeline.tiles.buildings.Hierarchy.Node;

class HierarchyTest {
    private static final int CAPACITY = 12;

    /** Around the origin, so that some coordinates are negative. */
    private static List<Entry> scatter(long seed, int count) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double x = 900 * random.nextGaussian();
                    double y = 900 * random.nextGaussian();
                    return new Entry("b" + i, new Bounds(x, y, 0, x + 60 * random.nextDouble(), y + 2, 3));
                })
                .toList();
    }

    /** Checks a node and all below it, and returns the buildings of its leaves. */
    private static List<Entry> check(Hierarchy hierarchy, Node node) {
        assertThat(hierarchy.find(node.cell())).containsSame(node);
        assertThat(node.shown()).hasSizeBetween(1, CAPACITY);
        List<Entry> below = new ArrayList<>(node.children().isEmpty() ? node.shown() : List.of());
        for (Node child : node.children()) {
            assertThat(child.error()).isLessThanOrEqualTo(node.error());
            below.addAll(check(hierarchy, child));
        }
        for (Entry entry : below) {
            assertThat(node.bounds().union(entry.bounds())).isEqualTo(node.bounds());
            assertThat(node.shown().contains(entry) || Hierarchy.size(entry.bounds()) <= node.error())
                    .as("what a tile leaves out is within its error")
                    .isTrue();
        }
        return below;
    }

    @Property(tries = 40, seed = "1")
    void everyBuildingIsInExactlyOneLeaf(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int count) {
        List<Entry> index = scatter(seed, count);
        Hierarchy hierarchy = new Hierarchy(index, CAPACITY, Bounds.EMPTY);
        assertThat(check(hierarchy, hierarchy.root())).containsExactlyInAnyOrderElementsOf(index);
    }

    @Property(tries = 10, seed = "2")
    void theOrderOfTheIndexDoesNotMatter(@ForAll long seed) {
        List<Entry> shuffled = new ArrayList<>(scatter(seed, 200));
        Collections.shuffle(shuffled, new Random(seed));
        assertThat(new Hierarchy(shuffled, CAPACITY, Bounds.EMPTY).root())
                .isEqualTo(new Hierarchy(scatter(seed, 200), CAPACITY, Bounds.EMPTY).root());
    }

    @Example
    void buildingsOnOneSpotShareALeaf() {
        List<Entry> stacked = IntStream.range(0, 50)
                .mapToObj(i -> new Entry("b" + i, new Bounds(5, 5, 0, 9, 9, 3)))
                .toList();
        assertThat(new Hierarchy(stacked, CAPACITY, Bounds.EMPTY).root().shown())
                .hasSize(50);
    }
}
