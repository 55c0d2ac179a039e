package org.ridgeline.model.cut;

import java.util.Arrays;

/**
 * Minimum cut by the two search trees of Boykov and Kolmogorov (2004). An instance can be reset and used again without
 * allocating; it is for one thread.
 */
public final class MaxFlow {
    private static final int FREE = -1;
    private static final int TERMINAL = -2;
    private static final int ORPHAN = -3;

    private int nodes;
    private int arcs;
    /** What the source can still send to a node if positive, and the node to the sink if negative. */
    private double[] excess = new double[0];

    private int[] firstArc = new int[0];
    /** The arc from a node to its parent. */
    private int[] parent = new int[0];

    private boolean[] inSinkTree = new boolean[0];
    private boolean[] active = new boolean[0];
    /** The augmentation at which a node's way to its terminal was last found whole. */
    private int[] checked = new int[0];

    private int[] queue = new int[0];
    private int[] orphans = new int[0];
    private int[] head = new int[64];
    private int[] nextArc = new int[64];
    private double[] capacity = new double[64];
    private int queueStart;
    private int queueSize;
    private int orphanCount;
    private int round;

    /** Starts an empty graph. */
    public void reset(int nodeCount) {
        if (excess.length < nodeCount) {
            int room = Math.max(nodeCount, 2 * excess.length);
            excess = new double[room];
            firstArc = new int[room];
            parent = new int[room];
            inSinkTree = new boolean[room];
            active = new boolean[room];
            checked = new int[room];
            queue = new int[room];
            orphans = new int[room];
        }
        nodes = nodeCount;
        arcs = 0;
        Arrays.fill(excess, 0, nodes, 0);
        Arrays.fill(firstArc, 0, nodes, -1);
    }

    /** Adds to what a node costs on the sink's side rather than the source's; it may be negative. */
    public void addSinkSideCost(int node, double cost) {
        excess[node] += cost;
    }

    /** The cut pays {@code forward} if it leaves a with the source and b with the sink, and {@code back} conversely. */
    public void addEdge(int a, int b, double forward, double back) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            capacity = Arrays.copyOf(capacity, 2 * arcs);
        }
        addArc(a, b, forward);
        addArc(b, a, back);
    }

    /** Finds the cheapest cut. Of several, it takes the one with the fewest nodes on the sink's side. */
    public void solve() {
        queueStart = 0;
        queueSize = 0;
        round = 0;
        for (int node = 0; node < nodes; node++) {
            parent[node] = excess[node] == 0 ? FREE : TERMINAL;
            inSinkTree[node] = excess[node] < 0;
            active[node] = false;
            checked[node] = 0;
            if (parent[node] == TERMINAL) {
                activate(node);
            }
        }
        while (queueSize > 0) {
            int node = queue[queueStart];
            int bridge = parent[node] == FREE ? -1 : grow(node);
            if (bridge < 0) {
                active[node] = false;
                queueStart = queueStart + 1 == nodes ? 0 : queueStart + 1;
                queueSize--;
            } else {
                round++;
                augment(bridge);
                while (orphanCount > 0) {
                    adopt(orphans[--orphanCount]);
                }
            }
        }
    }

    public boolean isOnSinkSide(int node) {
        return parent[node] != FREE && inSinkTree[node];
    }

    private void addArc(int from, int to, double room) {
        head[arcs] = to;
        capacity[arcs] = room;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    private void activate(int node) {
        if (!active[node]) {
            active[node] = true;
            queue[(queueStart + queueSize++) % nodes] = node;
        }
    }

    /** Takes free neighbours into the node's tree; returns an arc from the source's tree to the sink's, or -1. */
    private int grow(int node) {
        int flip = inSinkTree[node] ? 1 : 0;
        for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
            if (capacity[arc ^ flip] > 0) {
                int other = head[arc];
                if (parent[other] == FREE) {
                    parent[other] = arc ^ 1;
                    inSinkTree[other] = inSinkTree[node];
                    activate(other);
                } else if (inSinkTree[other] != inSinkTree[node]) {
                    return arc ^ flip;
                }
            }
        }
        return -1;
    }

    private void augment(int bridge) {
        double flow = capacity[bridge];
        for (int sinkSide = 0; sinkSide < 2; sinkSide++) {
            int node = head[bridge ^ 1 ^ sinkSide];
            for (; parent[node] != TERMINAL; node = head[parent[node]]) {
                flow = Math.min(flow, capacity[parent[node] ^ 1 ^ sinkSide]);
            }
            flow = Math.min(flow, Math.abs(excess[node]));
        }
        capacity[bridge] -= flow;
        capacity[bridge ^ 1] += flow;
        for (int sinkSide = 0; sinkSide < 2; sinkSide++) {
            int node = head[bridge ^ 1 ^ sinkSide];
            while (parent[node] != TERMINAL) {
                int up = parent[node];
                int used = up ^ 1 ^ sinkSide;
                capacity[used] -= flow;
                capacity[used ^ 1] += flow;
                if (capacity[used] == 0) {
                    orphan(node);
                }
                node = head[up];
            }
            excess[node] += sinkSide == 1 ? flow : -flow;
            if (excess[node] == 0) {
                orphan(node);
            }
        }
    }

    private void orphan(int node) {
        parent[node] = ORPHAN;
        orphans[orphanCount++] = node;
    }

    private void adopt(int node) {
        int toward = inSinkTree[node] ? 0 : 1;
        for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
            if (capacity[arc ^ toward] > 0 && sameTree(node, head[arc]) && isRooted(head[arc])) {
                parent[node] = arc;
                return;
            }
        }
        for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
            int other = head[arc];
            if (sameTree(node, other)) {
                if (capacity[arc ^ toward] > 0) {
                    activate(other);
                }
                if (parent[other] >= 0 && head[parent[other]] == node) {
                    orphan(other);
                }
            }
        }
        parent[node] = FREE;
    }

    private boolean sameTree(int node, int other) {
        return parent[other] != FREE && inSinkTree[other] == inSinkTree[node];
    }

    private boolean isRooted(int start) {
        int end = start;
        while (checked[end] != round && parent[end] >= 0) {
            end = head[parent[end]];
        }
        if (checked[end] != round && parent[end] != TERMINAL) {
            return false;
        }
        for (int node = start; node != end; node = head[parent[node]]) {
            checked[node] = round;
        }
        return true;
    }
}
