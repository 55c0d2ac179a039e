package org.ridgeline.reconstruct.dsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.raster.Raster;

/** The shapes that each node or vertex lies on. Shapes are numbered from 1. */
final class ShapeMap {
    /** The most shapes of one vertex. */
    static final int SLOTS = 4;

    /** Each vertex's slots are filled from the first, and the others hold 0. */
    final int[] slots;

    final List<FittedPlane> planes;

    ShapeMap(int size) {
        this(new int[SLOTS * size], new ArrayList<>());
    }

    ShapeMap(int[] slots, List<FittedPlane> planes) {
        this.slots = slots;
        this.planes = planes;
    }

    static ShapeMap detect(Raster field, double cellSize) {
        ShapeMap map = new ShapeMap(field.values.length);
        RoofShapes.find(field, cellSize, map);
        FacadeShapes.find(field, cellSize, map);
        return map;
    }

    /** The number that the next plane will get. */
    int next() {
        return planes.size() + 1;
    }

    void addPlane(FittedPlane plane) {
        planes.add(plane);
    }

    FittedPlane plane(int shape) {
        return planes.get(shape - 1);
    }

    /** 0 after the last. */
    int shape(int vertex, int slot) {
        return slot < SLOTS ? slots[SLOTS * vertex + slot] : 0;
    }

    boolean has(int vertex, int shape) {
        int at = SLOTS * vertex;
        return slots[at] == shape || slots[at + 1] == shape || slots[at + 2] == shape || slots[at + 3] == shape;
    }

    boolean same(int a, int b) {
        int i = SLOTS * a;
        int j = SLOTS * b;
        return slots[i] == slots[j] && slots[i + 1] == slots[j + 1] && (slots[i + 1] == 0 || all(i, j));
    }

    boolean share(int a, int b) {
        for (int slot = 0; shape(a, slot) != 0; slot++) {
            if (has(b, shape(a, slot))) {
                return true;
            }
        }
        return false;
    }

    void add(int vertex, int shape) {
        for (int at = SLOTS * vertex; at < SLOTS * (vertex + 1) && slots[at] != shape; at++) {
            if (slots[at] == 0) {
                slots[at] = shape;
                return;
            }
        }
    }

    void remove(int vertex, int slot) {
        int at = SLOTS * vertex + slot;
        System.arraycopy(slots, at + 1, slots, at, SLOTS - 1 - slot);
        slots[SLOTS * vertex + SLOTS - 1] = 0;
    }

    /** The map of some vertices, with only the planes that they use, moved by (dx, dy). */
    ShapeMap select(int[] vertices, double dx, double dy) {
        ShapeMap selected = new ShapeMap(vertices.length);
        int[] renamed = new int[next()];
        for (int i = 0; i < vertices.length; i++) {
            for (int slot = 0; shape(vertices[i], slot) != 0; slot++) {
                int shape = shape(vertices[i], slot);
                if (renamed[shape] == 0) {
                    renamed[shape] = selected.next();
                    FittedPlane p = plane(shape);
                    selected.addPlane(new FittedPlane(p.x() + dx, p.y() + dy, p.z(), p.nx(), p.ny(), p.nz(), p.rms()));
                }
                selected.add(i, renamed[shape]);
            }
        }
        return selected;
    }

    private boolean all(int i, int j) {
        return Arrays.equals(slots, i, i + SLOTS, slots, j, j + SLOTS);
    }
}
