package org.ridgeline.model.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class GraphCutTest {
    private final MaxFlow flow = new MaxFlow();

    @Property(tries = 1000, seed = "3", shrinking = ShrinkingMode.OFF)
    void noCutIsCheaperThanTheOneFound(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(10);
        int[] own = random.ints(nodes, -9, 10).toArray();
        int[][] edges = new int[random.nextInt(3 * nodes)][];
        flow.reset(nodes);
        for (int node = 0; node < nodes; node++) {
            flow.addSinkSideCost(node, own[node]);
        }
        for (int i = 0; i < edges.length; i++) {
            edges[i] = new int[] {random.nextInt(nodes), random.nextInt(nodes), random.nextInt(6), random.nextInt(6)};
            flow.addEdge(edges[i][0], edges[i][1], edges[i][2], edges[i][3]);
        }
        flow.solve();
        int found = IntStream.range(0, nodes)
                .filter(flow::isOnSinkSide)
                .map(node -> 1 << node)
                .sum();
        int cheapest = IntStream.range(0, 1 << nodes)
                .map(side -> cost(side, own, edges))
                .min()
                .orElseThrow();
        assertThat(cost(found, own, edges)).isEqualTo(cheapest);
    }

    @Property(tries = 500, seed = "4", shrinking = ShrinkingMode.OFF)
    void anExpansionIsTheBestOfAllSubsets(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(8);
        int[] ends = new int[4 * nodes];
        for (int i = 0; i < ends.length; i += 2) {
            ends[i] = random.nextInt(nodes);
            ends[i + 1] = (ends[i] + 1 + random.nextInt(nodes - 1)) % nodes;
        }
        double[] table = random.doubles(4L * nodes, 0, 6).toArray();
        Expansion.Energy energy = new Expansion.Energy() {
            @Override
            public double node(int node, int label) {
                return table[4 * node + label];
            }

            @Override
            public double edge(int edge, int first, int second) {
                return (1 + edge % 3) * Math.min(2, Math.abs(first - second)) / 3.0;
            }
        };
        int[] labels = random.ints(nodes, 0, 4).toArray();
        int[] candidates = IntStream.range(0, nodes)
                .filter(node -> labels[node] != 2 && node != 1)
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        for (int subset = 0; subset < 1 << candidates.length; subset++) {
            int[] moved = labels.clone();
            for (int i = 0; i < candidates.length; i++) {
                moved[candidates[i]] = (subset >> i & 1) == 1 ? 2 : moved[candidates[i]];
            }
            best = Math.min(best, total(moved, ends, energy));
        }
        new Expansion(nodes, ends).expand(2, candidates, candidates.length, labels, energy);
        assertThat(total(labels, ends, energy)).isCloseTo(best, within(1e-6));
    }

    private static int cost(int sinkSide, int[] own, int[][] edges) {
        int sum = IntStream.range(0, own.length)
                .map(node -> (sinkSide >> node & 1) * own[node])
                .sum();
        for (int[] edge : edges) {
            int direction = (sinkSide >> edge[1] & 1) - (sinkSide >> edge[0] & 1);
            sum += direction > 0 ? edge[2] : direction < 0 ? edge[3] : 0;
        }
        return sum;
    }

    private static double total(int[] labels, int[] ends, Expansion.Energy energy) {
        return IntStream.range(0, labels.length)
                        .mapToDouble(node -> energy.node(node, labels[node]))
                        .sum()
                + IntStream.range(0, ends.length / 2)
                        .mapToDouble(edge -> energy.edge(edge, labels[ends[2 * edge]], labels[ends[2 * edge + 1]]))
                        .sum();
    }
}
