package org.ridgeline.pipeline.addresses;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Finds a table's rows by place, at 8 bytes a row. The table must not change afterwards. */
final class AddressGrid {
    /** In metres. */
    private static final double CELL = 32;

    /** Each holds a cell above a row. Cells repeat every 2,000 km, which only adds rows to be tested. */
    private final long[] sorted;

    private final AddressTable table;

    AddressGrid(AddressTable table) {
        this.table = table;
        sorted = new long[table.size()];
        Arrays.setAll(sorted, row -> key(cell(table.x(row)), cell(table.y(row))) | row);
        Arrays.sort(sorted);
    }

    /** Those within a distance of a box, and some in its corners. */
    void forEachNear(Envelope box, double reach, IntConsumer sink) {
        Envelope area = new Envelope(box);
        area.expandBy(reach);
        if (area.getArea() > CELL * CELL * sorted.length) {
            IntStream.range(0, sorted.length).filter(row -> lies(row, area)).forEach(sink);
            return;
        }
        for (long column = cell(area.getMinX()); column <= cell(area.getMaxX()); column++) {
            for (long line = cell(area.getMinY()); line <= cell(area.getMaxY()); line++) {
                long key = key(column, line);
                int found = Arrays.binarySearch(sorted, key);
                for (int at = found < 0 ? -found - 1 : found;
                        at < sorted.length && sorted[at] >> 32 == key >> 32;
                        at++) {
                    if (lies((int) sorted[at], area)) {
                        sink.accept((int) sorted[at]);
                    }
                }
            }
        }
    }

    private boolean lies(int row, Envelope area) {
        return area.contains(table.x(row), table.y(row));
    }

    private static long cell(double metres) {
        return (long) Math.floor(metres / CELL);
    }

    private static long key(long column, long line) {
        return (column & 0xFFFF) << 48 | (line & 0xFFFF) << 32;
    }
}
