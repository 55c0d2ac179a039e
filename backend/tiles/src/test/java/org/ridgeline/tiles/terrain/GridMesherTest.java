package org.ridgeline.tiles.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.tiles.terrain.GridMesher.CELLS;
import static org.ridgeline.tiles.terrain.GridMesher.SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GridMesherTest {
    private static List<Integer> corners(double[] heights) {
        List<Integer> corners = new ArrayList<>();
        new GridMesher(heights, 0.1).triangles(corners::add);
        return corners;
    }

    @Property(tries = 30, seed = "3")
    void theMeshCoversTheGridWithoutAGapAndKeepsEveryPeak(@ForAll long seed, @ForAll @IntRange(max = 300) int count) {
        double[] heights = new double[SIDE * SIDE];
        int[] peaks = new Random(seed).ints(count, 0, heights.length).toArray();
        for (int i = 0; i < count; i++) {
            heights[peaks[i]] = 1 + Math.sqrt(i + 1) * 1000;
        }
        List<Integer> corners = corners(heights);

        Set<List<Integer>> sides = new HashSet<>();
        int twiceTheArea = 0;
        for (int i = 0; i < corners.size(); i++) {
            int from = corners.get(i);
            int to = corners.get(i % 3 == 2 ? i - 2 : i + 1);
            assertThat(sides.add(List.of(from, to))).isTrue();
            twiceTheArea += (from % SIDE) * (to / SIDE) - (to % SIDE) * (from / SIDE);
        }
        assertThat(twiceTheArea).isEqualTo(2 * CELLS * CELLS);
        assertThat(sides.stream().filter(side -> !sides.contains(List.of(side.get(1), side.get(0)))))
                .as("the sides with no triangle beyond are the border's")
                .hasSize(4 * CELLS);
        Set<Integer> used = new HashSet<>(corners);
        assertThat(Arrays.stream(peaks).allMatch(used::contains)).isTrue();
    }

    @Example
    void levelGroundNeedsFewTriangles() {
        assertThat(corners(new double[SIDE * SIDE]).size() / 3).isLessThan(2 * CELLS * CELLS / 5);
    }
}
