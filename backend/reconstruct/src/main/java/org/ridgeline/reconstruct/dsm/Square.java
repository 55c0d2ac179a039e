package org.ridgeline.reconstruct.dsm;

import java.util.List;

/** A node of the quadtree. Level 0 has the mesh at the tolerance that was asked for, and each one above is coarser. */
public record Square(int level, int column, int row) {
    public Square parent() {
        return new Square(level + 1, column >> 1, row >> 1);
    }

    /** Some of them may be empty. */
    public List<Square> children() {
        return List.of(child(0, 0), child(1, 0), child(0, 1), child(1, 1));
    }

    private Square child(int east, int north) {
        return new Square(level - 1, 2 * column + east, 2 * row + north);
    }
}
