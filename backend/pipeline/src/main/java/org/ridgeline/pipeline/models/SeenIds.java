package org.ridgeline.pipeline.models;

import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.UUID;

/** A number for each id, at 12 bytes a slot. Ids are told apart by 62 bits of their digest, as a city has too many to keep. */
final class SeenIds {
    private long[] digests = new long[1024];
    private int[] numbers = new int[digests.length];
    private int size;

    /** The number that the id has already. If it has none, it gets this one. */
    OptionalInt putIfAbsent(String id, int number) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        // Its highest bit is always set, so 0 marks a free slot.
        long digest = UUID.nameUUIDFromBytes(bytes).getLeastSignificantBits();
        int slot = slotOf(digest);
        if (digests[slot] == digest) {
            return OptionalInt.of(numbers[slot]);
        }
        digests[slot] = digest;
        numbers[slot] = number;
        size++;
        if (size > digests.length / 4 * 3) {
            grow();
        }
        return OptionalInt.empty();
    }

    private int slotOf(long digest) {
        int slot = (int) digest & (digests.length - 1);
        while (digests[slot] != 0 && digests[slot] != digest) {
            slot = (slot + 1) % digests.length;
        }
        return slot;
    }

    private void grow() {
        long[] oldDigests = digests;
        int[] oldNumbers = numbers;
        digests = new long[2 * oldDigests.length];
        numbers = new int[digests.length];
        for (int i = 0; i < oldDigests.length; i++) {
            if (oldDigests[i] != 0) {
                int slot = slotOf(oldDigests[i]);
                digests[slot] = oldDigests[i];
                numbers[slot] = oldNumbers[i];
            }
        }
    }
}
