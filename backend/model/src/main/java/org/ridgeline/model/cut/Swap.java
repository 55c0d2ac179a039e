package org.ridgeline.model.cut;

/** Labels a graph's nodes under a Potts term, by the α-β swap moves of Boykov, Veksler and Zabih (2001). */
public final class Swap {
    private static final int MOST_SWEEPS = 3;

    private final float[] costs;
    private final int labelCount;
    private final int[] ends;
    private final float[] penalties;
    private final int[] labels;
    private final int[] slot;
    private final MaxFlow flow = new MaxFlow();

    private Swap(float[] costs, int labelCount, int[] ends, float[] penalties) {
        this.costs = costs;
        this.labelCount = labelCount;
        this.ends = ends;
        this.penalties = penalties;
        labels = new int[costs.length / labelCount];
        slot = new int[labels.length];
    }

    /**
     * Starts from each node's cheapest label, and swaps until no pair of labels gains, or for a few sweeps.
     *
     * @param costs for each node in turn, what each label costs
     * @param ends the two nodes of each edge in turn
     * @param penalties what each edge costs if its nodes differ
     */
    public static int[] label(float[] costs, int labelCount, int[] ends, float[] penalties) {
        Swap swap = new Swap(costs, labelCount, ends, penalties);
        for (int at = 0; at < costs.length; at++) {
            int node = at / labelCount;
            swap.labels[node] =
                    costs[at] < costs[node * labelCount + swap.labels[node]] ? at % labelCount : swap.labels[node];
        }
        int pairs = labelCount * (labelCount - 1) / 2;
        int settled = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int alpha = 0; alpha < labelCount; alpha++) {
                for (int beta = alpha + 1; beta < labelCount && settled < pairs; beta++) {
                    settled = swap.move(alpha, beta) ? 1 : settled + 1;
                }
            }
        }
        return swap.labels;
    }

    /** An edge to a third label costs the same either way, so only the edges within the pair matter. */
    private boolean move(int alpha, int beta) {
        int count = 0;
        for (int node = 0; node < labels.length; node++) {
            slot[node] = labels[node] == alpha || labels[node] == beta ? count++ : -1;
        }
        flow.reset(count);
        for (int node = 0; node < labels.length; node++) {
            if (slot[node] >= 0) {
                flow.addSinkSideCost(slot[node], costs[node * labelCount + beta] - costs[node * labelCount + alpha]);
            }
        }
        for (int edge = 0; edge < penalties.length; edge++) {
            if (slot[ends[2 * edge]] >= 0 && slot[ends[2 * edge + 1]] >= 0) {
                flow.addEdge(slot[ends[2 * edge]], slot[ends[2 * edge + 1]], penalties[edge], penalties[edge]);
            }
        }
        flow.solve();
        boolean changed = false;
        for (int node = 0; node < labels.length; node++) {
            int label = slot[node] < 0 ? labels[node] : flow.isOnSinkSide(slot[node]) ? beta : alpha;
            changed |= label != labels[node];
            labels[node] = label;
        }
        return changed;
    }
}
