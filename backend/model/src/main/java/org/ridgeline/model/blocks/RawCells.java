package org.ridgeline.model.blocks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a survey has no classes: squares of four cells without any, and the cells around them, which may hold a sheet's edge.
 * One cell alone is more likely a dense crown. Places decide and not files, so that it does not matter how points are split.
 */
final class RawCells {
    private record Cell(long column, long row) {
        Cell moved(int east, int north) {
            return new Cell(column + east, row + north);
        }
    }

    private final Map<Cell, Boolean> classified = new HashMap<>();
    private volatile @Nullable Set<Cell> raw;

    synchronized void add(long column, long row, boolean hasClasses) {
        classified.merge(new Cell(column, row), hasClasses, Boolean::logicalOr);
        raw = null;
    }

    /** For an extract, which is told what its whole survey has found. */
    synchronized void mark(long column, long row) {
        raw().add(new Cell(column, row));
    }

    boolean isEmpty() {
        return raw().isEmpty();
    }

    boolean contains(long column, long row) {
        return raw().contains(new Cell(column, row));
    }

    private Set<Cell> raw() {
        Set<Cell> known = raw;
        return known == null ? find() : known;
    }

    private synchronized Set<Cell> find() {
        Set<Cell> found = new HashSet<>();
        for (Cell cell : classified.keySet()) {
            if (lacks(cell) && lacks(cell.moved(1, 0)) && lacks(cell.moved(0, 1)) && lacks(cell.moved(1, 1))) {
                for (int at = 0; at < 16; at++) {
                    found.add(cell.moved(at % 4 - 1, at / 4 - 1));
                }
            }
        }
        raw = found;
        return found;
    }

    private boolean lacks(Cell cell) {
        return !classified.getOrDefault(cell, true);
    }
}
