package org.ridgeline.pipeline.addresses;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.ridgeline.model.city.Address;

/** A list of addresses in columns, at 32 bytes each: a city repeats few texts very often, so they are numbered. */
public final class AddressTable extends AbstractList<Address> implements RandomAccess {
    private static final int BLOCK = 1 << 13;
    private static final int STREET = 0;
    private static final int NUMBER = 1;
    private static final int TOWN = 2;
    private static final int BUILDING = 3;
    private static final int NO_BUILDING = -1;

    /** The table grows by blocks, so that it is never copied. */
    private record Block(int[] texts, double[] places, BitSet numberFirst) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private int size;

    @Override
    public boolean add(Address address) {
        int at = size % BLOCK;
        if (at == 0) {
            blocks.add(new Block(new int[4 * BLOCK], new double[2 * BLOCK], new BitSet()));
        }
        Block block = blocks.get(size++ / BLOCK);
        block.texts[4 * at + STREET] = idOf(address.street());
        block.texts[4 * at + NUMBER] = idOf(address.number());
        block.texts[4 * at + TOWN] = idOf(address.town());
        block.texts[4 * at + BUILDING] = address.building() == null ? NO_BUILDING : idOf(address.building());
        block.places[2 * at] = address.x();
        block.places[2 * at + 1] = address.y();
        block.numberFirst.set(at, address.numberFirst());
        return true;
    }

    @Override
    public Address get(int row) {
        Block block = blocks.get(Objects.checkIndex(row, size) / BLOCK);
        int at = row % BLOCK;
        int building = block.texts[4 * at + BUILDING];
        return new Address(
                texts.get(block.texts[4 * at + STREET]),
                texts.get(block.texts[4 * at + NUMBER]),
                texts.get(block.texts[4 * at + TOWN]),
                block.numberFirst.get(at),
                block.places[2 * at],
                block.places[2 * at + 1],
                building == NO_BUILDING ? null : texts.get(building));
    }

    @Override
    public int size() {
        return size;
    }

    double x(int row) {
        return blocks.get(row / BLOCK).places[2 * (row % BLOCK)];
    }

    double y(int row) {
        return blocks.get(row / BLOCK).places[2 * (row % BLOCK) + 1];
    }

    void setBuilding(int row, String building) {
        blocks.get(row / BLOCK).texts[4 * (row % BLOCK) + BUILDING] = idOf(building);
    }

    private int idOf(String text) {
        return ids.computeIfAbsent(text, unknown -> {
            texts.add(text);
            return texts.size() - 1;
        });
    }
}
