package org.ridgeline.formats.osm;

import java.util.Arrays;

/** Ids in eight bytes each. It is quick if it is first filled and then asked. */
final class IdSet implements OsmElement.Sieve {
    private long[] ids = new long[64];
    private int size;
    private boolean sorted = true;

    void add(long id) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, 2 * size);
        }
        sorted &= size == 0 || ids[size - 1] <= id;
        ids[size++] = id;
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean has(long id) {
        return wantsIds(id, id);
    }

    @Override
    public boolean wantsIds(long lowest, long highest) {
        if (!sorted) {
            Arrays.sort(ids, 0, size);
            sorted = true;
        }
        int at = Arrays.binarySearch(ids, 0, size, lowest);
        return at >= 0 || (~at < size && ids[~at] <= highest);
    }
}
