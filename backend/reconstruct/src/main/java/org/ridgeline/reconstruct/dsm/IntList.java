package org.ridgeline.reconstruct.dsm;

import java.util.Arrays;

/** A list of whole numbers that grows. */
final class IntList {
    private int[] values = new int[64];
    private int size;

    IntList add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
        return this;
    }

    int get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
