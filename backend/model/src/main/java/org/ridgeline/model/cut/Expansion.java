package org.ridgeline.model.cut;

import java.util.Arrays;

/** Labels a graph's nodes by the expansion moves of Boykov, Veksler and Zabih (2001). For one thread. */
public final class Expansion {
    /** What a labelling costs. */
    public interface Energy {
        double node(int node, int label);

        /** Must be a metric in the two labels, which belong to the edge's first and second node. */
        double edge(int edge, int first, int second);
    }

    private static final double WORTHWHILE = 1e-9;

    private final int[] ends;
    private final int[] start;
    /** Indices into the ends, grouped by node. */
    private final int[] incident;

    private final int[] slot;
    private final MaxFlow flow = new MaxFlow();

    /** @param ends the two nodes of each edge in turn */
    public Expansion(int nodeCount, int[] ends) {
        this.ends = ends;
        start = new int[nodeCount + 1];
        incident = new int[ends.length];
        slot = new int[nodeCount];
        Arrays.fill(slot, -1);
        for (int node : ends) {
            start[node]++;
        }
        for (int node = 1; node <= nodeCount; node++) {
            start[node] += start[node - 1];
        }
        for (int end = 0; end < ends.length; end++) {
            incident[--start[ends[end]]] = end;
        }
    }

    /**
     * Gives a label to the subset of the first {@code count} candidates for which that lowers the energy most.
     *
     * @param candidates distinct nodes that do not have the label
     * @return whether any node took it
     */
    public boolean expand(int label, int[] candidates, int count, int[] labels, Energy energy) {
        flow.reset(count);
        for (int i = 0; i < count; i++) {
            slot[candidates[i]] = i;
        }
        for (int i = 0; i < count; i++) {
            describe(candidates[i], label, labels, energy);
        }
        flow.solve();
        boolean changed = false;
        for (int i = 0; i < count; i++) {
            slot[candidates[i]] = -1;
            if (flow.isOnSinkSide(i)) {
                labels[candidates[i]] = label;
                changed = true;
            }
        }
        return changed;
    }

    private void describe(int node, int label, int[] labels, Energy energy) {
        int own = labels[node];
        double cost = energy.node(node, label) - energy.node(node, own) + WORTHWHILE;
        for (int at = start[node]; at < start[node + 1]; at++) {
            int end = incident[at];
            int other = ends[end ^ 1];
            if (slot[other] < 0) {
                cost += edge(energy, end, label, labels[other]) - edge(energy, end, own, labels[other]);
            } else if ((end & 1) == 0) {
                double neither = edge(energy, end, own, labels[other]);
                double onlyThis = edge(energy, end, label, labels[other]);
                double onlyOther = own == labels[other] ? onlyThis : edge(energy, end, own, label);
                // Half of the shared term goes to each direction, which keeps the terminal capacities small.
                double shared = Math.max(0, onlyThis + onlyOther - neither) / 2;
                cost += onlyThis - neither - shared;
                flow.addSinkSideCost(slot[other], onlyOther - neither - shared);
                flow.addEdge(slot[node], slot[other], shared, shared);
            }
        }
        flow.addSinkSideCost(slot[node], cost);
    }

    private static double edge(Energy energy, int end, int here, int there) {
        if (here == there) {
            return 0;
        }
        return (end & 1) == 0 ? energy.edge(end >> 1, here, there) : energy.edge(end >> 1, there, here);
    }
}
