package org.ridgeline.model.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SwapTest {
    @Example
    void neighboursOutvoteADoubtfulNodeButNotASureOne() {
        float[] costs = {0, 5, 5, 1, 0, 5, 0, 5, 5, 9, 9, 0};
        assertThat(Swap.label(costs, 3, new int[] {0, 1, 1, 2, 2, 3}, new float[] {1, 1, 1}))
                .containsExactly(0, 0, 0, 2);
    }

    @Property(tries = 300, seed = "4")
    void twoLabelsGetTheLeastEnergy(@ForAll long seed) {
        Random random = new Random(seed);
        float[] costs = new float[16];
        float[] penalties = new float[12];
        int[] ends = new int[24];
        for (int i = 0; i < 12; i++) {
            costs[i] = random.nextInt(9);
            penalties[i] = random.nextInt(4);
            ends[2 * i] = random.nextInt(8);
            ends[2 * i + 1] = (ends[2 * i] + 1 + random.nextInt(7)) % 8;
        }
        int[] labels = Swap.label(costs, 2, ends, penalties);
        int found = IntStream.range(0, 8).map(node -> labels[node] << node).sum();

        assertThat(energy(found, costs, ends, penalties))
                .isEqualTo(IntStream.range(0, 256)
                        .mapToDouble(any -> energy(any, costs, ends, penalties))
                        .min()
                        .orElseThrow());
    }

    private static double energy(int labels, float[] costs, int[] ends, float[] penalties) {
        return IntStream.range(0, 8)
                        .mapToDouble(node -> costs[2 * node + (labels >> node & 1)])
                        .sum()
                + IntStream.range(0, 12)
                        .mapToDouble(edge ->
                                ((labels >> ends[2 * edge] ^ labels >> ends[2 * edge + 1]) & 1) * penalties[edge])
                        .sum();
    }
}
