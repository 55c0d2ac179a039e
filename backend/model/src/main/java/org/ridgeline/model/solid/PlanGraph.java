package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.text.Message;

/** A roof plan on the millimetre grid, as half-edges. The twin of half-edge {@code e} is {@code e ^ 1}. */
final class PlanGraph {
    static final int OUTSIDE = -1;

    private static final int BITS = 20;
    private static final int MASK = (1 << BITS) - 1;

    private final SnapRounder vertices;
    private final int[] origin;
    private final int[] face;
    private final int[] next;
    private final int[][] around;
    private int size;

    /** A border that is given in both directions for one face cancels out. */
    PlanGraph(List<Border> borders) {
        vertices = new SnapRounder(borders);
        long[] steps = sortedSteps(borders);
        origin = new int[2 * steps.length];
        face = new int[2 * steps.length];
        for (int start = 0, end = 0; start < steps.length; start = end) {
            while (end < steps.length && steps[end] >> (BITS + 1) == steps[start] >> (BITS + 1)) {
                end++;
            }
            addEdge(steps, start, end);
        }
        next = new int[size];
        around = new int[vertices.size()][];
        link();
    }

    /** The number of half-edges. */
    int size() {
        return size;
    }

    int vertexCount() {
        return around.length;
    }

    int x(int vertex) {
        return vertices.x(vertex);
    }

    int y(int vertex) {
        return vertices.y(vertex);
    }

    int origin(int edge) {
        return origin[edge];
    }

    /** The face to the left, or {@link #OUTSIDE}. */
    int face(int edge) {
        return face[edge];
    }

    int next(int edge) {
        return next[edge];
    }

    /** The half-edges that leave a vertex, anticlockwise. */
    int[] around(int vertex) {
        return around[vertex];
    }

    long dx(int edge) {
        return (long) x(origin[edge ^ 1]) - x(origin[edge]);
    }

    long dy(int edge) {
        return (long) y(origin[edge ^ 1]) - y(origin[edge]);
    }

    /** Every closed walk around a face or the outside, as half-edges. */
    List<int[]> cycles() {
        List<int[]> cycles = new ArrayList<>();
        boolean[] seen = new boolean[size];
        int[] walk = new int[size];
        for (int start = 0; start < size; start++) {
            int length = 0;
            for (int edge = start; !seen[edge]; edge = next[edge]) {
                seen[edge] = true;
                walk[length++] = edge;
            }
            if (length > 0) {
                cycles.add(Arrays.copyOf(walk, length));
            }
        }
        return cycles;
    }

    /** Each step of each snapped border, packed as lower vertex, higher vertex, face and direction. */
    private long[] sortedSteps(List<Border> borders) {
        long[] steps = new long[2 * borders.size()];
        int count = 0;
        for (Border border : borders) {
            int[] route = vertices.route(border);
            for (int i = 1; i < route.length; i++) {
                long pair = (long) Math.min(route[i - 1], route[i]) << BITS | Math.max(route[i - 1], route[i]);
                steps = count == steps.length ? Arrays.copyOf(steps, 2 * count) : steps;
                steps[count++] = (pair << BITS | border.face()) << 1 | (route[i - 1] < route[i] ? 1 : 0);
            }
        }
        steps = Arrays.copyOf(steps, count);
        Arrays.sort(steps);
        return steps;
    }

    private void addEdge(long[] steps, int start, int end) {
        face[size] = OUTSIDE;
        face[size + 1] = OUTSIDE;
        int balance = 0;
        for (int i = start; i < end; i++) {
            balance += (steps[i] & 1) == 1 ? 1 : -1;
            if (balance != 0 && (i + 1 == end || steps[i + 1] >> 1 != steps[i] >> 1)) {
                int side = balance > 0 ? size : size + 1;
                if (Math.abs(balance) > 1 || face[side] != OUTSIDE) {
                    throw new InvalidPlanException(Message.of("model.facesOverlap"));
                }
                face[side] = (int) (steps[i] >> 1) & MASK;
                balance = 0;
            }
        }
        if (face[size] != face[size + 1]) {
            origin[size++] = (int) (steps[start] >> (2 * BITS + 1));
            origin[size++] = (int) (steps[start] >> (BITS + 1)) & MASK;
        }
    }

    private void link() {
        int[] degree = new int[around.length];
        for (int edge = 0; edge < size; edge++) {
            degree[origin[edge]]++;
        }
        for (int vertex = 0; vertex < around.length; vertex++) {
            around[vertex] = new int[degree[vertex]];
            degree[vertex] = 0;
        }
        for (int edge = 0; edge < size; edge++) {
            int[] fan = around[origin[edge]];
            int at = degree[origin[edge]]++;
            for (; at > 0 && comesBefore(edge, fan[at - 1]); at--) {
                fan[at] = fan[at - 1];
            }
            fan[at] = edge;
        }
        for (int[] fan : around) {
            for (int i = 0; i < fan.length; i++) {
                int arriving = fan[(i + 1) % fan.length] ^ 1;
                if (face[arriving] != face[fan[i]]) {
                    throw new InvalidPlanException(Message.of("model.facesOverlap"));
                }
                next[arriving] = fan[i];
            }
        }
    }

    private boolean comesBefore(int a, int b) {
        boolean aAbove = dy(a) > 0 || (dy(a) == 0 && dx(a) > 0);
        boolean bAbove = dy(b) > 0 || (dy(b) == 0 && dx(b) > 0);
        return aAbove != bAbove ? aAbove : dx(a) * dy(b) > dy(a) * dx(b);
    }
}
