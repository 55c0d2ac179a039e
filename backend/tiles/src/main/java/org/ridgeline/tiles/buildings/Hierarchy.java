package org.ridgeline.tiles.buildings;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.buildings.BuildingSource.Entry;

/**
 * Sorts buildings into a quadtree by the centres of their boxes, so that each lies whole in exactly one leaf. A coarse
 * node stands in for its children with the largest of their buildings.
 */
final class Hierarchy {
    /** Buildings that share a cell this small stay together, however many they are. */
    private static final int LOWEST_LEVEL = 3;

    /** How far a block is from the roof that it stands for, in metres. */
    private static final double BLOCK_ERROR = 4;

    private static final Comparator<Entry> LARGEST_FIRST =
            Comparator.comparingDouble((Entry entry) -> -size(entry.bounds())).thenComparing(Entry::id);

    /**
     * A tile to be.
     *
     * @param bounds around all buildings below it
     * @param error in metres, the size of the largest thing that it leaves out; 0 for a leaf
     */
    record Node(Cell cell, Bounds bounds, double error, List<Entry> shown, List<Node> children) {}

    private final int capacity;
    private final Map<Cell, Node> nodes = new HashMap<>();
    private final Node root;

    /** Without any building, the root is an empty leaf around {@code fallback}. */
    Hierarchy(List<Entry> index, int capacity, Bounds fallback) {
        this.capacity = capacity;
        Cell top = new Cell(Cell.TOP_LEVEL, 0, 0);
        root = index.isEmpty()
                ? register(new Node(top, fallback, 0, List.of(), List.of()))
                : build(top, index.stream().sorted(LARGEST_FIRST).toList());
    }

    Node root() {
        return root;
    }

    Optional<Node> find(Cell cell) {
        return Optional.ofNullable(nodes.get(cell));
    }

    static double size(Bounds box) {
        return Math.max(box.maxZ() - box.minZ(), Math.max(box.maxX() - box.minX(), box.maxY() - box.minY()));
    }

    private Node build(Cell cell, List<Entry> entries) {
        Map<Cell, List<Entry>> quarters = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> Cell.containing(
                                entry.bounds().centreX(), entry.bounds().centreY(), cell.level() - 1),
                        TreeMap::new,
                        Collectors.toList()));
        boolean divisible = cell.level() > LOWEST_LEVEL;
        if (divisible && quarters.size() == 1) {
            return build(quarters.keySet().iterator().next(), entries);
        }
        Bounds bounds = entries.stream().map(Entry::bounds).reduce(Bounds.EMPTY, Bounds::union);
        if (!divisible || entries.size() <= capacity) {
            return register(new Node(cell, bounds, 0, entries, List.of()));
        }
        List<Node> children = quarters.entrySet().stream()
                .map(quarter -> build(quarter.getKey(), quarter.getValue()))
                .toList();
        double error = Math.max(BLOCK_ERROR, size(entries.get(capacity).bounds()));
        return register(new Node(cell, bounds, error, List.copyOf(entries.subList(0, capacity)), children));
    }

    private Node register(Node node) {
        nodes.put(node.cell(), node);
        return node;
    }
}
