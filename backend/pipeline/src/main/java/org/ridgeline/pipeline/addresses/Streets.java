package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ridgeline.model.city.Address;

/** A table's addresses by street, with their numbers and towns as a search compares them. Immutable. */
final class Streets {
    /** In metres: addresses that read the same are one within this, and beyond it those of two villages. */
    static final double SAME_PLACE = 50;

    /** The {@code rows} are those of the table. */
    record Street(String name, int[] rows) {}

    /** An address in the words of {@link Spelling}. */
    record Entry(Address address, String number, List<String> town) {}

    private record Square(String number, List<String> town, long column, long row) {}

    private final AddressTable table;
    private final Map<String, String> numbers = new HashMap<>();
    private final Map<String, List<String>> towns = new HashMap<>();
    private final List<Street> all = new ArrayList<>();

    /** Of addresses that read the same and lie together, the first is kept. */
    Streets(AddressTable table) {
        this.table = table;
        Map<String, IntStream.Builder> byName = new TreeMap<>();
        Map<String, IntStream.Builder> byText = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            Address address = table.get(row);
            numbers.computeIfAbsent(address.number(), Spelling::numberOf);
            towns.computeIfAbsent(address.town(), Spelling::words);
            byText.computeIfAbsent(
                            address.street(),
                            text -> byName.computeIfAbsent(Spelling.streetOf(text), name -> IntStream.builder()))
                    .add(row);
        }
        byName.forEach((name, rows) -> all.add(new Street(name, distinct(rows.build()))));
    }

    List<Street> all() {
        return all;
    }

    List<String> townWords() {
        return towns.values().stream().flatMap(List::stream).distinct().toList();
    }

    Entry entry(int row) {
        Address address = table.get(row);
        return new Entry(
                address,
                Objects.requireNonNull(numbers.get(address.number())),
                Objects.requireNonNull(towns.get(address.town())));
    }

    private int[] distinct(IntStream rows) {
        Map<Square, Address> kept = new HashMap<>();
        return rows.filter(row -> keep(entry(row), kept)).toArray();
    }

    private static boolean keep(Entry entry, Map<Square, Address> kept) {
        Address address = entry.address;
        long column = (long) Math.floor(address.x() / SAME_PLACE);
        long row = (long) Math.floor(address.y() / SAME_PLACE);
        for (int i = 0; i < 9; i++) {
            Address twin = kept.get(new Square(entry.number, entry.town, column + i % 3 - 1, row + i / 3 - 1));
            if (twin != null && twin.distance(address.x(), address.y()) <= SAME_PLACE) {
                return false;
            }
        }
        kept.putIfAbsent(new Square(entry.number, entry.town, column, row), address);
        return true;
    }
}
