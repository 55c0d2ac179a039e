package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;

/**
 * Collapses half-edges in the order of their quadric error, until the constraints and the bound allow no more. The
 * queue has a bucket for each doubling of the error, and holds vertices: each is judged afresh when its turn comes.
 */
final class Collapser {
    private static final int BUCKETS = 48;
    private static final int LEAST_EXPONENT = -10;

    /** Wider fans are slow to test, and are slivers. */
    private static final int MOST_TRIANGLES = 28;

    private final Mesh mesh;
    private final Star star;
    private final ErrorBound bound;
    private final Constraints constraints;
    private final Quadrics quadrics;
    private final IntList[] buckets = new IntList[BUCKETS];
    private final boolean[] queued;

    /** Since its neighbourhood last changed, each collapse of a vertex up to this cost has been refused. */
    private final double[] refused;

    private double[] costs = new double[0];
    private int current;

    Collapser(Mesh mesh, Star star, ErrorBound bound, double tolerance) {
        this.mesh = mesh;
        this.star = star;
        this.bound = bound;
        constraints = new Constraints(mesh, star, tolerance);
        quadrics = new Quadrics(mesh);
        queued = new boolean[mesh.vertices()];
        refused = new double[queued.length];
        Arrays.setAll(buckets, bucket -> new IntList());
    }

    /** Gives a vertex another turn, because it or its neighbourhood has changed. */
    void wake(int vertex) {
        refused[vertex] = 0;
        if (!queued[vertex] && !mesh.locked[vertex]) {
            queued[vertex] = true;
            buckets[current].add(vertex);
        }
    }

    void run() {
        for (; current < BUCKETS; current++) {
            IntList bucket = buckets[current];
            for (int i = 0; i < bucket.size(); i++) {
                queued[bucket.get(i)] = false;
                visit(bucket.get(i));
            }
            bucket.clear();
        }
        current = 0;
    }

    private void visit(int vertex) {
        star.gather(vertex);
        if (constraints.classify() == Constraints.Kind.CORNER) {
            return;
        }
        price();
        while (true) {
            int best = -1;
            for (int i = 0; i < 2 * star.size; i++) {
                best = costs[i] > 0 && (best < 0 || costs[i] < costs[best]) ? i : best;
            }
            if (best < 0) {
                return;
            }
            int bucket = Math.min(BUCKETS - 1, Math.getExponent(costs[best]) - LEAST_EXPONENT);
            if (bucket > current) {
                queued[vertex] = true;
                buckets[bucket].add(vertex);
                return;
            }
            if (collapse(neighbour(best))) {
                return;
            }
            refused[vertex] = costs[best];
            costs[best] = 0;
        }
    }

    private int neighbour(int i) {
        return (i & 1) == 0 ? star.from[i >> 1] : star.to[i >> 1];
    }

    /** The cost of going to each neighbour, or 0 where that is ruled out. */
    private void price() {
        if (costs.length < 2 * star.size) {
            costs = new double[4 * star.size];
        }
        int vertex = star.centre;
        for (int i = 0; i < 2 * star.size; i++) {
            int target = neighbour(i);
            boolean open = ((i & 1) == 0 || star.following[i >> 1] < 0)
                    && (mesh.rims[vertex] & ~mesh.rims[target]) == 0
                    && constraints.allow(target);
            double cost = open ? quadrics.cost(vertex, target) : 0;
            costs[i] = cost > refused[vertex] ? cost : 0;
        }
    }

    private boolean collapse(int target) {
        if (star.size + mesh.valences[target] - 4 > MOST_TRIANGLES
                || !star.staysUnfolded(mesh.xyz[3 * target], mesh.xyz[3 * target + 1], target)
                || !bound.permits(mesh.xyz, target, target)) {
            return false;
        }
        mesh.collapse(star, target);
        quadrics.merge(star.centre, target);
        wakeNeighbours();
        return true;
    }

    void wakeNeighbours() {
        for (int k = 0; k < star.size; k++) {
            wake(star.from[k]);
            wake(star.to[k]);
        }
    }
}
