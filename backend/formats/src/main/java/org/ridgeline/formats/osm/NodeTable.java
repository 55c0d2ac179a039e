package org.ridgeline.formats.osm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The places of nodes by their ids: an open hash table in a temporary file, as a region has more than the heap holds. */
final class NodeTable {
    /** A slot holds the id with its sign bit flipped, so that 0 is free, and then the longitude and the latitude. */
    private static final int SLOT = 3;

    private static final int MOST_SLOTS = 1 << 26;
    private static final int MOST_NODES = 50_000_000;

    private final String source;
    private int slots = 1 << 12;
    private LongBuffer table = allocate(slots);
    private int size;

    /** The {@code source} is named if there are too many. */
    NodeTable(String source) {
        this.source = source;
    }

    void put(long id, double longitude, double latitude) {
        if (size == MOST_NODES) {
            throw new InputException(
                    source,
                    Message.of("formats.moreThanLimitMillion"),
                    Message.of("formats.exportSmallerAreaBuildings"));
        } else if (size > slots / 4 * 3 && slots < MOST_SLOTS) {
            grow();
        }
        int at = find(id ^ Long.MIN_VALUE);
        size += table.get(at) == 0 ? 1 : 0;
        table.put(at, id ^ Long.MIN_VALUE)
                .put(at + 1, Double.doubleToRawLongBits(longitude))
                .put(at + 2, Double.doubleToRawLongBits(latitude));
    }

    boolean has(long id) {
        return table.get(find(id ^ Long.MIN_VALUE)) != 0;
    }

    @Nullable
    Coordinate get(long id) {
        int at = find(id ^ Long.MIN_VALUE);
        return table.get(at) == 0
                ? null
                : new Coordinate(
                        Double.longBitsToDouble(table.get(at + 1)), Double.longBitsToDouble(table.get(at + 2)));
    }

    /** Where a key is, or would go. */
    private int find(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots - 1L));
        while (table.get(SLOT * slot) != 0 && table.get(SLOT * slot) != key) {
            slot = (slot + 1) & (slots - 1);
        }
        return SLOT * slot;
    }

    private void grow() {
        LongBuffer old = table;
        slots *= 2;
        table = allocate(slots);
        for (int at = 0; at < old.capacity(); at += SLOT) {
            if (old.get(at) != 0) {
                table.put(find(old.get(at)), old, at, SLOT);
            }
        }
    }

    /** The mapping outlives its file's name, and frees the room when it is collected. */
    private static LongBuffer allocate(int slots) {
        try (FileChannel file = FileChannel.open(
                Files.createTempFile("ridgeline-", ".nodes"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            return file.map(FileChannel.MapMode.READ_WRITE, 0, (long) Long.BYTES * SLOT * slots)
                    .asLongBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
