package org.ridgeline.reconstruct.dsm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.DisjointSets;

/** Splits a mesh into the connected pieces that rise above the ground, across the patches' borders. */
public final class Components {
    /** In metres. What is lower, such as cars and hedges, stays part of the ground. */
    public static final double LEAST_HEIGHT = 2;

    /** In metres. A wood or an old town is cut where patches meet, so that each piece fits in memory. */
    private static final double WIDEST = 400;

    private final MeshTree tree;
    private final double cellSize;
    private final DoubleBinaryOperator ground;

    /** By number, from 1: first each patch's own pieces, and then the components that they are joined to. */
    private final List<Component> all = new ArrayList<>(List.of(new Component(Bounds.EMPTY, 0, 0, 0)));

    private final IntList touching = new IntList();

    /** By the row of their square, the pieces at the raised vertices on the patches' borders. */
    private final Map<Integer, Map<Long, Integer>> borders = new HashMap<>();

    /**
     * One component, in cells.
     *
     * @param bounds around its raised vertices
     * @param topX the place of the highest
     * @param lastSquare the position, among those of level 0, of the last square that has a part of it
     */
    public record Component(Bounds bounds, double topX, double topY, int lastSquare) {
        Component union(Component other) {
            Component higher = other.bounds.maxZ() > bounds.maxZ() ? other : this;
            return new Component(
                    bounds.union(other.bounds), higher.topX, higher.topY, Math.max(lastSquare, other.lastSquare));
        }
    }

    private Components(MeshTree tree, double cellSize, DoubleBinaryOperator ground) {
        this.tree = tree;
        this.cellSize = cellSize;
        this.ground = ground;
    }

    /**
     * Writes the components' numbers into level 0, from where the coarser levels inherit them.
     *
     * @param ground its height in metres at a column and a row
     */
    public static Map<Integer, Component> label(MeshTree tree, double cellSize, DoubleBinaryOperator ground) {
        return new Components(tree, cellSize, ground).label();
    }

    private Map<Integer, Component> label() {
        List<Square> squares = tree.level(0);
        for (int position = 0; position < squares.size(); position++) {
            Workers.stopIfCancelled();
            split(squares.get(position), position);
        }
        DisjointSets sets = new DisjointSets(all.size());
        for (int at = 0; at < touching.size(); at += 2) {
            int a = sets.find(touching.get(at));
            int b = sets.find(touching.get(at + 1));
            Component both = all.get(a).union(all.get(b));
            if (both.bounds.envelope().maxExtent() * cellSize <= WIDEST && sets.join(a, b)) {
                all.set(sets.find(a), both);
            }
        }
        Map<Integer, Component> components = new HashMap<>();
        for (Square square : squares) {
            Patch patch = tree.store.get(square);
            for (int vertex = 0; vertex < patch.vertices(); vertex++) {
                patch.components[vertex] = sets.find(patch.components[vertex]);
                components.put(patch.components[vertex], all.get(patch.components[vertex]));
            }
            tree.store.put(square, patch);
        }
        components.remove(0);
        return components;
    }

    private void split(Square square, int position) {
        Patch patch = tree.store.get(square);
        double[] xyz = patch.xyz;
        boolean[] raised = new boolean[patch.vertices()];
        for (int v = 0; v < raised.length; v++) {
            raised[v] = xyz[3 * v + 2] * cellSize - ground.applyAsDouble(xyz[3 * v], xyz[3 * v + 1]) > LEAST_HEIGHT;
        }
        DisjointSets pieces = new DisjointSets(raised.length);
        for (int at = 0; at < patch.corners.length; at++) {
            int next = patch.corner(at / 3, (at + 1) % 3);
            if (!patch.gaps[at / 3] && raised[patch.corners[at]] && raised[next]) {
                pieces.join(patch.corners[at], next);
            }
        }
        boolean[] border = patch.border();
        // A triangle is smaller than a tile, so patches that are three rows apart cannot meet.
        borders.keySet().removeIf(row -> row < square.row() - 2);
        Map<Long, Integer> own = borders.computeIfAbsent(square.row(), row -> new HashMap<>());
        for (int v = 0; v < raised.length; v++) {
            if (raised[v]) {
                double[] place = {xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]};
                Component point = new Component(Bounds.of(place), place[0], place[1], position);
                int number = pieces.find(v) == v ? all.size() : patch.components[pieces.find(v)];
                if (number == all.size()) {
                    all.add(point);
                }
                all.set(number, all.get(number).union(point));
                patch.components[v] = number;
                if (border[v]) {
                    meet(patch.key(v), number);
                    own.put(patch.key(v), number);
                }
            }
        }
        tree.store.put(square, patch);
    }

    private void meet(long key, int number) {
        for (Map<Long, Integer> row : borders.values()) {
            Integer other = row.get(key);
            if (other != null) {
                touching.add(other).add(number);
            }
        }
    }
}
