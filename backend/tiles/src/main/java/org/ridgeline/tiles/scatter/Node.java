package org.ridgeline.tiles.scatter;

import java.util.Comparator;
import java.util.List;

/** A square of a layer's quadtree, which is anchored to the coordinate system. Level 0 is the finest. */
public record Node(int level, int x, int y) {
    static final Comparator<Node> ORDER =
            Comparator.comparingInt(Node::level).thenComparingInt(Node::y).thenComparingInt(Node::x);

    Node parent() {
        return new Node(level + 1, x >> 1, y >> 1);
    }

    List<Node> children() {
        return List.of(child(0, 0), child(1, 0), child(0, 1), child(1, 1));
    }

    /** Its name in addresses and folders. */
    public String label() {
        return level + "_" + x + "_" + y;
    }

    private Node child(int east, int north) {
        return new Node(level - 1, 2 * x + east, 2 * y + north);
    }
}
