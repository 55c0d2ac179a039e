package org.ridgeline.model.blocks;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.points.PointClass;

/**
 * Where a survey leaves points unclassified and does not use the class for ground, buildings or vegetation: squares of four
 * such cells, and the cells around them, which may hold a sheet's edge. One cell alone is more likely a dense crown. Places
 * decide and not files, so that it does not matter how points are split. Sets of classes are bits.
 */
final class MissingClasses {
    private static final int UNCLASSIFIED = 1;
    private static final int GROUND = 2;
    private static final int BUILDING = 4;
    private static final int VEGETATION = 8;

    private record Cell(long column, long row) {
        Cell moved(int east, int north) {
            return new Cell(column + east, row + north);
        }
    }

    private final Map<Cell, Integer> used = new HashMap<>();
    private volatile @Nullable Map<Cell, Integer> missing;

    static int bit(int pointClass) {
        return switch (pointClass) {
            case PointClass.NEVER_CLASSIFIED, PointClass.OTHER -> UNCLASSIFIED;
            case PointClass.GROUND -> GROUND;
            case PointClass.BUILDING -> BUILDING;
            default -> PointClass.isVegetation(pointClass) ? VEGETATION : 0;
        };
    }

    synchronized void add(long column, long row, int classes) {
        used.merge(new Cell(column, row), classes, (a, b) -> a | b);
        missing = null;
    }

    /** For an extract, which is told what its whole survey has found. */
    synchronized void mark(long column, long row, int classes) {
        missing().put(new Cell(column, row), classes);
    }

    int anywhere() {
        return missing().values().stream().reduce(0, (a, b) -> a | b);
    }

    int at(long column, long row) {
        return missing().getOrDefault(new Cell(column, row), 0);
    }

    private Map<Cell, Integer> missing() {
        Map<Cell, Integer> known = missing;
        return known == null ? find() : known;
    }

    private synchronized Map<Cell, Integer> find() {
        Map<Cell, Integer> found = new HashMap<>();
        for (Cell cell : used.keySet()) {
            int classes = lacks(cell) & lacks(cell.moved(1, 0)) & lacks(cell.moved(0, 1)) & lacks(cell.moved(1, 1));
            for (int at = 0; at < 16 && classes != 0; at++) {
                found.merge(cell.moved(at % 4 - 1, at / 4 - 1), classes, (a, b) -> a | b);
            }
        }
        missing = found;
        return found;
    }

    private int lacks(Cell cell) {
        int classes = used.getOrDefault(cell, 0);
        return (classes & UNCLASSIFIED) == 0 ? 0 : ~classes & (GROUND | BUILDING | VEGETATION);
    }
}
